package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Alarm;
import headroom.result.Margin.MarginStatus;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.run.session.StudySession;
import headroom.table.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchTest extends WatchTestBase {
    @Test
    void eachHorizonRefreshesAtItsOwnRate() throws IOException {
        open();
        assertThat(watch.state().horizons())
                .extracting(each -> each.horizon().id())
                .containsExactly("real", "near", "far");
        Map<String, Set<Instant>> refreshes = new HashMap<>();
        for (int second = 0; second < 1200; second += 10) {
            after(10);
            Stream.of("real", "near", "far")
                    .forEach(id -> refreshes
                            .computeIfAbsent(id, any -> new HashSet<>())
                            .add(result(id).asOf()));
        }
        assertThat(refreshes.get("real")).hasSize(1 + 40);
        assertThat(refreshes.get("near")).hasSize(1 + 20);
        assertThat(refreshes.get("far"))
                .containsExactlyInAnyOrder(at(1), at(1).plusSeconds(600), at(1).plusSeconds(1200));
        assertThat(result("far").solvedAnew()).as("nothing has changed").isZero();
    }

    @Test
    void stepsPastTheLastRowHaveNoMargin() throws IOException {
        open();
        // The last row is at hour 11, and holds for an hour like the rest.
        assertThat(marginsMw("far"))
                .containsExactly(150, 150, 150, 150, 150, 150, 150, 150, 150, Double.NaN, Double.NaN, Double.NaN);
        assertThat(result("far").steps().get(9).margins().get(0).status()).isEqualTo(MarginStatus.NO_DATA);
        assertThat(watch.state().alarms())
                .extracting(Alarm::cause, Alarm::horizon, Alarm::start, Alarm::end)
                .containsExactly(Assertions.tuple(Alarm.Cause.NO_DATA, "far", at(12), at(15)));
    }

    @Test
    void aLongHorizonNeverHoldsUpRealTimeAndLooksStaleItself() throws IOException {
        open();
        holdFar = true;
        for (int seconds : new int[] {600, 600, 30}) {
            now.set(now.get().plusSeconds(seconds));
            watch.tick();
            until(() -> result("real").asOf().equals(now.get()));
        }
        assertThat(standing("real").isStale(now.get())).isFalse();
        assertThat(standing("far").isStale(now.get())).isTrue();
        assertThat(result("far").asOf()).isEqualTo(at(1));
        watch.tick();
        assertThat(alarms(Alarm.Cause.STALE)).extracting(Alarm::horizon).containsOnlyOnce("far");
    }

    @Test
    void solvingAfreshTakesNoStepFromAnEarlierResult() throws IOException {
        open();
        watch.refreshAll();
        after(0);
        assertThat(result("near").solvedAnew()).isZero();
        watch.solveAllAgain();
        after(0);
        assertThat(result("near").solvedAnew()).isEqualTo(4);
    }

    @Test
    void aForecastReplacesItsOwnHoursAndCanCarryTheDataOn() throws IOException {
        open();
        drop("time,demand\n2027-01-18T04:00,180\n2027-01-18T05:00,190\n");
        drop("Time;DEMAND\r\n2027-01-18 12:00;120,5\r\n");
        assertThat(standing("far").behind()).isTrue();
        after(600);
        assertThat(marginsMw("far"))
                .containsExactly(150, 70, 60, 150, 150, 150, 150, 150, 150, 129.5, Double.NaN, Double.NaN, Double.NaN);
        assertThat(result("far").solvedAnew()).isEqualTo(3);
        assertThat(standing("far").behind()).isFalse();
    }

    @Test
    void anOutageCountsAndARowWithItsIdReplacesIt() throws IOException {
        open(sketch().outage("out", "A1", 3, 5), List.of(), Optional.empty());
        drop("id,equipment,kind,start,end\nTRIP,A2,out,2027-01-18T04:30,2027-01-18T06:00\n");
        after(0);
        assertThat(marginsMw("far")).startsWith(50, -50, 50, 150);
        drop("id,equipment,kind,start,end,status\nO0,A1,out,2027-01-18T03:00,2027-01-18T05:00,rejected\n");
        after(600);
        assertThat(marginsMw("far")).startsWith(150, 50, 50, 150);
    }

    @Test
    void realTimeIsJudgedOnMeasuredUnitsAndTheNextHoursOnTheSchedule() throws IOException {
        UnitOutput half = new UnitOutput(50, 0);
        PlanStep twoUnits = new PlanStep(at(1), at(2), Map.of("A1", half, "A2", half), Map.of(), Map.of());
        open(sketch().outage("forced_on", "A1", 0, 1.25), List.of(twoUnits), Optional.empty());
        after(0);
        assertThat(marginsMw("real")).containsExactly(50);
        assertThat(marginsMw("near")).containsExactly(50, 50, 150, 150);
        assertThat(result("near").bases())
                .extracting(Enum::name)
                .containsExactly("SCHEDULE", "SCHEDULE", "FREE", "FREE");

        drop("unit,mw\nA1,0\nA2,100\nA3,0\n");
        after(30);
        assertThat(marginsMw("real")).containsExactly(-50);
        assertThat(result("real").bases()).containsExactly(HorizonResult.Source.MEASURED);
        drop("unit,online\nA3,oui\n");
        after(30);
        assertThat(marginsMw("real")).containsExactly(50);

        after(300);
        assertThat(result("real").asOf()).isEqualTo(now.get());
        assertThat(standing("real").isStale(now.get()))
                .as("no state for five minutes")
                .isTrue();
        assertThat(alarms(Alarm.Cause.OLD_UNIT_STATES))
                .extracting(Alarm::horizon)
                .containsExactly("real");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,demand/2027-01-18T04:00,18 | half-written",
                "time,demand/2027-01-18T04:00,180/2027-01-18T05:00,/ | row 3, column demand",
                "time,demand/2027-01-18T04:00,#N/ | row 2, column demand",
                "time,cap,demand/2027-01-18T04:00,300,#VALUE!/ | row 2, column demand",
                "time,note/2027-01-18T04:00,late/ | row 2, column note",
                "time,demnd/2027-01-18T04:00,180/ | demand",
                "time,demand/ | no rows",
                "time,cap/2027-01-18T04:00,-5/ | max_mw",
                "equipment,kind,start,end/A9,out,2027-01-18,2027-01-19/ | A9",
                "equipment,kind,start/A1,out,2027-01-18/ | end",
                "unit,online/A1,yes/ | A2, A3",
                "unit,online/A1,yes/A2,/A3,no/ | row 3",
                "colour/red/ | does not recognise this CSV file"
            })
    void aBadFileIsReportedAndTheLastGoodDataStays(String text, String cause) throws IOException {
        Sketch capped = sketch().replace("series", "time,demand,cap", "@0,100,300", "@6,100,300")
                .set("plants", "A", "max_mw", "cap");
        open(capped, List.of(), Optional.empty());
        drop("time,demand\n2027-01-18T04:00,170\n");
        drop(text.replace('/', '\n'));
        after(0);
        WatchState.Event last = watch.state().events().get(1);
        assertThat(last.failure()).isTrue();
        assertThat(last.subject()).isEqualTo("drop-2.csv");
        assertThat(last.text()).contains(cause);
        assertThat(marginsMw("far")).startsWith(150, 80, 150);
        assertThat(marginsMw("real")).containsExactly(150);
    }

    @Test
    void whatIsLeftOutOfAFileIsTold() throws IOException {
        open();
        drop("time,demand\n2027-01-18T04:00,180\n2027-01-18T05:00,190\nTotal,370\n");
        after(600);
        assertThat(marginsMw("far")).startsWith(150, 70, 60, 150);
        assertThat(watch.state().events())
                .last()
                .extracting(WatchState.Event::text)
                .asString()
                .contains("row 4");
    }

    @Test
    void aFileIsTakenOnceItIsWholeAndAFolderThatGoesIsReportedOnce() throws IOException {
        open();
        Path file = drop("time,demand\n2027-01-18T01:00,1");
        Files.writeString(file, "time,demand\n2027-01-18T01:00,175\n");
        watch.look();
        after(30);
        assertThat(marginsMw("real")).as("it may still be growing").containsExactly(150);
        watch.look();
        Files.delete(file);
        Files.delete(drops);
        watch.look();
        watch.look();
        after(30);
        assertThat(marginsMw("real")).containsExactly(75);
        assertThat(watch.state().events()).extracting(WatchState.Event::failure).containsExactly(true, false, true);
    }

    @Test
    void aNewDeficitRaisesOneAlarmThatStandsUntilAcknowledgedAndIsLogged() throws IOException {
        Path file = folder.resolve("log.headroom");
        try (StudySession log = StudySession.create(file, "Log")) {
            open(sketch(), List.of(), Optional.of(log));
            drop("time,demand\n2027-01-18T04:00,260\n2027-01-18T05:00,280\n");
            after(0);
            after(600);
            assertThat(standingDeficits())
                    .extracting(
                            Alarm::horizon,
                            Alarm::reserve,
                            Alarm::start,
                            Alarm::end,
                            alarm -> Math.round(alarm.marginMw()))
                    .containsExactly(Assertions.tuple("far", "R", at(4), at(6), -30L));

            drop("time,demand\n2027-01-18T05:00,100\n2027-01-18T06:00,100\n");
            after(2 * 3600);
            assertThat(marginsMw("near"))
                    .as("it has come nearer, and is not new")
                    .contains(-10);
            assertThat(standingDeficits()).hasSize(1);

            drop("acknowledge\n" + alarms(Alarm.Cause.DEFICIT).get(0).id() + "\n");
            assertThat(standingDeficits()).isEmpty();
            after(3600);
            after(30);
            assertThat(standingDeficits())
                    .as("it has come true")
                    .extracting(Alarm::horizon)
                    .containsExactly("real");
            after(3600);
            assertThat(marginsMw("real")).containsExactly(150);
            watch.close();
        }
        try (StudySession log = StudySession.open(file)) {
            assertThat(log.alarms())
                    .isEqualTo(watch.state().alarms())
                    .filteredOn(alarm -> alarm.cause() == Alarm.Cause.DEFICIT)
                    .extracting(Alarm::stands)
                    .containsExactly(false, true);
            open(sketch(), List.of(), Optional.of(log));
            assertThat(standingDeficits()).hasSize(1);
            assertThat(new WatchAlarms(Optional.of(log), true).alarms())
                    .as("a replay has its own")
                    .isEmpty();
        }
    }

    @Test
    void aDeficitThatClearsAndReturnsIsNewAgain() throws IOException {
        open();
        for (int loadMw : new int[] {260, 100, 260}) {
            watch.acknowledge(List.of(WatchAlarms.ALL));
            drop("time,demand\n2027-01-18T08:00," + loadMw + "\n");
            after(600);
        }
        assertThat(alarms(Alarm.Cause.DEFICIT)).extracting(Alarm::stands).containsExactly(false, true);
    }

    @Test
    void aRefreshThatFailsKeepsItsLastResultAndTheRestGoOn() throws IOException {
        // Hour 15 is no step of the study, so reading it does not find the division by 0.
        Sketch faulty = sketch().add("series", "time,demand", "@15,0").set("zones", "CITY", "load_mw", "10000/demand");
        open(faulty, List.of(), Optional.empty());
        after(0);
        after(3600);
        assertThat(standing("far").failure().orElseThrow()).contains("zones", "load_mw", "2027-01-18T15:00");
        assertThat(standing("far").isStale(now.get())).isTrue();
        assertThat(result("far").asOf()).isEqualTo(at(1));
        assertThat(result("near").asOf()).isEqualTo(at(2));
    }

    @Test
    void theLogKeepsStandingAlarmsAndDropsTheOldestOthers() throws IOException {
        open();
        try (StudySession log = StudySession.create(folder.resolve("log.headroom"), "Log")) {
            Alarm.Acknowledgement given = new Alarm.Acknowledgement(at(0), "");
            log.logAlarms(IntStream.range(0, Alarm.MOST_KEPT + 2)
                    .mapToObj(i -> new Alarm(
                            "a" + i,
                            "",
                            at(0),
                            Alarm.Cause.DEFICIT,
                            "far",
                            "R",
                            at(0),
                            at(1),
                            null,
                            false,
                            i == 0 ? null : given))
                    .toList());
            assertThat(log.alarms())
                    .hasSize(Alarm.MOST_KEPT)
                    .extracting(Alarm::id)
                    .startsWith("a0", "a3");
        }
    }
}
