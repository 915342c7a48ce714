package headroom.ui.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.result.Schedule;
import headroom.study.Period;
import headroom.study.River;
import headroom.study.step.StepState;
import headroom.ui.chart.MapFigure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.report.Reports;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StorageFiguresTest extends HandPlanTestBase {
    @Test
    void generationWithPumpingAndBatteriesAddsUpToTheLoad() {
        List<ChartTopic> topics = new GenerationFigures(planned()).topics();
        TimeFigure all = figure(topics, "plants", 0);

        assertThat(all.traces())
                .extracting(Trace::name)
                .containsExactly(
                        "Dam",
                        "Peak",
                        "Dispatched resources",
                        "Batteries",
                        "Pumping",
                        "Load and exports, without losses");
        assertTrace(all, "Dam", 40, 150, 150, 0);
        assertTrace(all, "Peak", 0, 0, 40, 0);
        assertTrace(all, "Dispatched resources", 130, 50, 248, 100);
        assertTrace(all, "Batteries", -20, 0, 12, 0);
        assertTrace(all, "Pumping", -50, 0, 0, 0);
        assertTrace(all, "Load and exports, without losses", 100, 200, 450, 100);
        assertThat(figure(topics, "zone HILLS", 0).traces())
                .extracting(Trace::name)
                .containsExactly("Dam", "Peak", "Pumping", "Load of the zone");
        assertTrace(figure(topics, "resources", 0), "GAS", 0, 0, 48, 0);
        assertTrace(figure(topics, "resource IMPORT", 1), "Its own price", 10, 50, 50, 10);
    }

    @Test
    void ofManyTheSmallestGoTogether() {
        List<Integer> sizes = IntStream.rangeClosed(1, 12).boxed().toList();
        List<Period> steps = study.snapshot().steps().subList(0, 1);

        List<Trace> traces = LargestFew.stacked(
                        steps, LargestFew.byName(sizes, String::valueOf), size -> size, (size, step) -> size)
                .toList();

        assertThat(traces)
                .extracting(Trace::name)
                .containsExactly("12", "11", "10", "9", "8", "7", "6", "5", "4", "3 others");
        assertThat(traces.get(9).values()).containsExactly(3 + 2 + 1);
    }

    @Test
    void aBatteryKeepsFourFifthsOfItsChargingAndAPumpRaisesItsReservoir() {
        List<ChartTopic> topics = new StorageFigures(planned()).topics();

        assertTrace(figure(topics, "", 0), "PEAK_PUMP", -50, 0, 0, 0);
        assertTrace(figure(topics, "BATTERY", 0), "Charging", -20, 0, 0, 0);
        assertTrace(figure(topics, "BATTERY", 1), "At the step's end", 20, 20, 8, 8);
        assertTrace(figure(topics, "BATTERY", 1), "Final minimum", GAP, GAP, GAP, 8);
        assertTrace(figure(topics, "PEAK_PUMP", 0), "Maximum", 50, 50, 50, 50);
        // 40 m³/s for an hour is 0.144 hm³, which is 1 m of this reservoir.
        assertTrace(figure(topics, "PEAK_PUMP", 1), "At the step's end", 325.5, 325.5, 324.5, 324.5);
    }

    @Test
    void aRiverIsDrawnBetweenItsBoundsAndPumpedWaterLeavesOneReservoirForTheOther() {
        WaterFigures water = new WaterFigures(planned());
        TimeFigure valley = figure(water.topics(), "river VALLEY", 0);

        assertTrace(valley, "Dam", 40, 150, 150, 0);
        assertTrace(valley, "Spill", 0, 0, 0, 70);
        assertTrace(valley, "Minimum", 40, 40, 40, 40);
        assertTrace(valley, "Maximum", 150, 150, 150, 150);
        assertThat(water.boundedRivers()).extracting(River::id).containsExactly("VALLEY");
        assertTrace(figure(water.topics(), "LAKE", 1), "Pumping", 40, 0, 0, 0);
        assertTrace(figure(water.topics(), "UPPER", 1), "Pumping", -40, 0, 0, 0);
    }

    @Test
    void anEarlySpillLeadsToTheRiverThatCausesIt() {
        Snapshot snapshot = planned();
        Sheet spills = SpillSheets.of(snapshot);

        // The river may fall by 80 m³/s from 150, and 70 m³/s for an hour is 0.252 hm³.
        assertThat(shown(spills)).containsExactly("GATE|0.25|1|The river may change no faster.");
        assertThat(spills.lines().get(0).target()).contains(new Target.ScheduleTab("water", "river VALLEY"));
        assertThat(spills.lines().get(0).time())
                .contains(snapshot.steps().get(3).start());
    }

    @Test
    void severalWarningsOfSpillBecomeOneAfterTheOthers() {
        Message spill = Message.of("check.earlySpill");
        Message other = Schedule.SOLVER_FAILED;

        assertThat(SpillSheets.summedUp(List.of(spill, other), planned())).containsExactly(spill, other);
        assertThat(SpillSheets.summedUp(List.of(spill, spill, other), planned()))
                .extracting(Message::text)
                .containsExactly(
                        other.text(),
                        "The plan spills 0.25 hm³ through 1 spillway while there is room for it. The Water tab gives the causes.");
    }

    @Test
    void theOrdersIncludeThePump() {
        assertThat(shown(new ScheduleSheets(planned()).startsAndStops()))
                .contains(
                        "Mon 1 Mar 05:00|Peak|PEAK_PUMP|▲ Start|−50|Pumping",
                        "Mon 1 Mar 06:00|Peak|PEAK_PUMP|▼ Stop||Pumping");
    }

    @Test
    void theMapCountsPumpingAndChargingAsLoad() {
        Snapshot snapshot = planned();
        StepState first = new ScheduleSteps(snapshot).state(snapshot.steps().get(0));

        List<MapFigure.Area> zones = ZoneMap.of(first, GridPoint.ofSchedule(snapshot, first), snapshot.formats())
                .zones();

        assertThat(zones).extracting(MapFigure.Area::generationMw).containsExactly(40.0, 130.0);
        assertThat(zones).extracting(MapFigure.Area::loadMw).containsExactly(50.0, 120.0);
        assertThat(zones.get(0).detail()).endsWith("Pumping: 50 MW");
    }

    @Test
    void theDispatchBehindAMarginAddsUpToNothing() {
        set("links", 0, "loss", "0.02");
        keepSteps(1);
        run(RunKind.RESERVES);

        Sheet dispatch = new ReserveFigures(study.snapshot(), false)
                .dispatch(study.snapshot().steps().get(0), "10NS");

        assertThat(shown(dispatch)).contains("PEAK_PUMP|pump|0", "BATTERY|battery|20", "Load||−100");
        assertThat(dispatch.lines().stream()
                        .filter(line -> !line.cells().get(1).equals("link"))
                        .mapToDouble(line -> (Double) line.cells().get(2))
                        .sum())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aCostThatGainsOffsetHasItsGapAsAnAmount() {
        // The lake gains 1,000 m³/s for four hours, which is worth far more than the imports cost.
        set("reservoirs", 0, "inflow_m3s", "1100");
        Schedule schedule = schedule(null);
        double cost = schedule.assessment().cost();

        assertThat(cost).isNegative();
        assertThat(StatusMessages.proof(schedule(cost - 249.5)))
                .endsWith("a better one would save at most 250.")
                .doesNotContain("%");
        // 130 × 10 + 50 × 50 + 200 × 50 + 100 × 10 for imports, and 48 × 100 for gas.
        assertThat(shown(new ScheduleSheets(with(schedule)).cost())).contains("Dispatched resources|19,600");
    }

    @Test
    void scenariosAreComparedInEnergyAndPrice() {
        Snapshot first = planned();
        set("pumps", 0, "mw_per_m3s", "1.5");
        List<Snapshot> both = List.of(first, planned());

        // The mean price is (100 × 10 + 200 × 50 + 450 × 100) / 750.
        assertThat(shown(new ComparisonSheets(both).totals()))
                .containsExactly(
                        "Hydro generation (MWh)|380|380|0",
                        "Dispatched resources (MWh)|528|528|0",
                        "Pumping (MWh)|50|60|10",
                        "Into batteries (MWh)|20|20|0",
                        "Out of batteries (MWh)|12|12|0",
                        "Spill (hm³)|0.25|0.25|0",
                        "Of which early spill (hm³)|0.25|0.25|0",
                        "Mean marginal cost of the load (per MWh)|75|75|0");
        assertThat(shown(new ComparisonSheets(both).cost()))
                .contains("Dispatched resources|19,600|19,600|0")
                .noneMatch(line -> line.startsWith("Setpoint moves"));
        assertTrace(figure(new Comparison(both).supplies(), "Power taken by PEAK_PUMP", 1), "Base", 10, 0, 0, 0);
        assertTrace(figure(new Comparison(both).zonePrices(), "Marginal cost in CITY", 0), "Base", 10, 50, 100, GAP);
    }

    @Test
    void reportsHaveTheNewQuantitiesAndKeepNamesAsText() {
        set("plants", 1, "name", "<b>Peak</b>");
        Snapshot snapshot = planned();

        String run = new String(Reports.run(snapshot), StandardCharsets.UTF_8);
        String comparison = new String(Reports.comparison(List.of(snapshot, snapshot)), StandardCharsets.UTF_8);

        assertThat(run)
                .contains(
                        "Water entering VALLEY",
                        "Marginal cost of each zone",
                        "Charge of the batteries",
                        "&lt;b&gt;Peak");
        assertThat(List.of(run, comparison))
                .allSatisfy(page -> assertThat(page)
                        .contains("Pumping (MWh)", "The river may change no faster.")
                        .doesNotContain("<b>"));
    }
}
