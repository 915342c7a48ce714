package headroom.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.batch.LocalRunner;
import headroom.milp.Budget;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Place;
import headroom.table.Sketch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Three units of 100 MW, each broken a fifth of the time, against a reserve of 50 MW. The load is 40 MW in a mild year and
 * 140 MW in a cold one, so a mild year needs one unit and a cold one two.
 */
class RiskTest {
    private static RiskCase sampled(int days, long seed) {
        Sketch sketch = Sketch.cityWithPlant()
                .replace("series", "time,demand,cold", "@0,40,140", "@2400,40,140")
                .set("zones", "CITY", "load_mw", "demand")
                .set("units", "A.", "forced_outage_rate,repair_hours", "0.2,30")
                .add("weather", "year,series,value", "mild,demand,demand", "cold,demand,cold")
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes", "ECO,up,opt,500,no")
                .add("outages", "id,equipment,kind,start,end,status", "ASKED,A1,out,@24,@48,requested");
        return new RiskCase(
                sketch.tables(),
                new RiskQuestion(
                        LocalDate.of(2027, 1, 18),
                        days,
                        seed,
                        new Place("outages", 2, 1, ""),
                        Planning.Reliability.PERFECT,
                        null));
    }

    private static RiskResult run(RiskCase riskCase, int samples, int threads) {
        try (Solver solver = new Solver(threads)) {
            return solver.risk(riskCase, RiskGoal.of(samples), () -> {}).await().orElseThrow();
        }
    }

    private static void assertHolds(Estimate estimate, double exact, double widest) {
        // Half as wide again, since a test of many figures would otherwise fail one in twenty by chance.
        assertThat(estimate.value()).isCloseTo(exact, within(0.75 * (estimate.high() - estimate.low())));
        assertThat(estimate.high() - estimate.low()).isLessThan(widest);
    }

    @Test
    void samplesAgreeWithTheExactAnswer() {
        // Of three units, 0, 1, 2 and 3 are whole with chances 0.008, 0.096, 0.384 and 0.512; of two, 0.04, 0.32 and
        // 0.64.
        double without = 24 * (0.008 + 0.104) / 2;
        double with = 24 * (0.04 + 0.36) / 2;

        RiskResult result = run(sampled(2, 1), 20_000, 2);

        assertHolds(result.without().before().lolhHours(), 2 * without, 0.3);
        assertHolds(result.with().before().lolhHours(), without + with, 0.4);
        assertHolds(result.change().lolhHours(), with - without, 0.3);
        RiskResult.Day first = result.days().get(0);
        assertThat(first.with()).as("the request is for the second day").isEqualTo(first.without());
        // A day is safe if it starts so, and stays so through 23 changes of the hour.
        assertHolds(first.without().deficitChance(), 1 - (staysWhole(3, 1) + staysWhole(3, 2)) / 2, 0.012);
        assertHolds(result.days().get(1).with().deficitChance(), 1 - (staysWhole(2, 1) + staysWhole(2, 2)) / 2, 0.015);
        // With it, the day's lowest margin is 110 MW only in a mild year with no failure, and 10 MW or more on a safe
        // day.
        assertThat(result.days().get(1).with().marginMw().subList(1, 3))
                .extracting(Estimate::value)
                .containsExactly(10.0, 110.0);
    }

    @Test
    void nineteenIntervalsInTwentyHoldTheExactValue() {
        // Short by 90 MW in a mild year with no unit, and in a cold one by 190 MW with none and by 90 MW with one.
        double eueMwh = 24 * (0.008 * 90 + 0.008 * 190 + 0.096 * 90) / 2;
        long held = LongStream.range(0, 100)
                .mapToObj(seed -> RiskRun.run(sampled(1, seed), RiskGoal.of(500), LocalRunner.inline(), () -> {}))
                .map(result -> result.orElseThrow().without().before().eueMwh())
                .filter(each -> each.low() <= eueMwh && eueMwh <= each.high())
                .count();

        assertThat(held).isBetween(88L, 99L);
    }

    /** The chance that at least so many of some units are whole in each of 24 hours, by the chain over their joint states. */
    private static double staysWhole(int units, int needed) {
        double memory = Math.exp(-1 / 24.0);
        double[] chances = new double[1 << units];
        chances[0] = 1;
        for (int hour = 0; hour < 24; hour++) {
            double[] next = new double[chances.length];
            for (int from = 0; from < next.length; from++) {
                for (int to = 0; to < next.length; to++) {
                    double chance = Integer.bitCount(to) >= needed ? chances[from] : 0;
                    for (int unit = 0; unit < units; unit++) {
                        double whole = 0.8 + (hour == 0 ? 0 : memory * ((from >> unit & 1) - 0.8));
                        chance *= (to >> unit & 1) == 1 ? whole : 1 - whole;
                    }
                    next[to] += chance;
                }
            }
            chances = next;
        }
        return Arrays.stream(chances).sum();
    }

    @Test
    void aPlantThatFailuresPutBelowItsMinimumGivesWhatItCan() {
        assertThat(lowestMarginMw("R,up,max,50,yes", List.of(), "B1")).isCloseTo(300 + 10 - 140 - 50, within(1e-6));
        assertThat(lowestMarginMw("R,up,opt,50,yes", List.of(), "B1")).isCloseTo(240 + 8 - 140 - 50, within(1e-6));
        assertThat(lowestMarginMw("R,down,max,50,yes", List.of(), "B1")).isCloseTo(140 - 10 - 50, within(1e-6));
        assertThat(lowestMarginMw("R,down,max,50,yes", List.of(), "A1")).isCloseTo(140 - 15 - 50, within(1e-6));
    }

    @Test
    void aPlannedOutageThatPutsAPlantBelowItsMinimumStillLeavesNoDispatch() {
        assertThat(lowestMarginMw("R,up,max,50,yes", List.of("B1"), "A1")).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** With a load of 140 MW, and a second plant of two 10 MW units that must give 15 MW. */
    private static double lowestMarginMw(String reserve, List<String> planned, String broken) {
        Study study = StudyReader.read(Sketch.cityWithPlant()
                        .plant("B", "CITY", 2, "2,8,10,10")
                        .set("plants", "B", "min_mw", "15")
                        .set("zones", "CITY", "load_mw", "140")
                        .add("reserves", "id,direction,yield,requirement,restore", reserve)
                        .tables())
                .orThrow();
        Period step = study.steps().get(0);
        Study asPlanned = study.withOutages(
                planned.stream().map(unit -> Outage.of(unit, step)).toList());
        StepState failed = StepState.of(asPlanned.with(Outage.of(broken, step)), step);
        return new SolvedHour(StepState.of(asPlanned, step), failed, Budget.unlimited())
                .margin(study.reserve("R"))
                .marginOrLeastMw();
    }

    @Test
    void aFailureLastsAsItsRepairTimeSays() {
        SampleSpace space = sampled(50, 1).space();
        int unit = space.grid.element("A2");
        int out = 0;
        int stillOut = 0;

        for (int index = 0; index < 1000; index++) {
            int[][] failed = SampleDraw.of(space, index).failedByHour(1200);
            IntPredicate broken = day -> Arrays.binarySearch(failed[24 * day], unit) >= 0;
            for (int day = 0; day < 49; day++) {
                out += broken.test(day) ? 1 : 0;
                stillOut += broken.test(day) && broken.test(day + 1) ? 1 : 0;
            }
        }

        assertThat(out / 49_000.0).isCloseTo(0.2, within(0.01));
        // Repairs come at 1/30 and failures at 1/120 an hour, so a day keeps 1/e of the memory.
        assertThat((double) stillOut / out).isCloseTo(0.2 + 0.8 / Math.E, within(0.02));
    }

    @Test
    void theSeedAloneDecidesTheSamples() {
        List<RiskResult.Day> first = run(sampled(3, 7), 40, 1).days();
        assertThat(run(sampled(3, 7), 40, 2).days()).isEqualTo(first);
        assertThat(run(sampled(3, 8), 40, 2).days()).isNotEqualTo(first);
    }

    @Test
    void aSampleSentAsBytesGivesTheSameOutcome() throws IOException, ClassNotFoundException {
        RiskCase riskCase = sampled(20, 3);
        SampleOutcome here = riskCase.prepare(Budget.unlimited()).apply(5);

        assertThat(Set.copyOf(here.without().lowestMw())).hasSizeGreaterThan(1);
        assertThat(sent(((RiskCase) sent(riskCase)).prepare(Budget.unlimited()).apply(5)))
                .isEqualTo(here);
    }

    @Test
    void intervalsMatchTheTextbookOnes() {
        assertThat(Estimate.chance(0, 100).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
        assertThat(Estimate.chance(5, 10).low()).isCloseTo(0.1871, within(1e-4));
        // The median of 100 lies between the 40th and the 61st; 20 samples cannot bound the 5th percentile from below.
        assertThat(Estimate.percentile(
                        IntStream.rangeClosed(1, 100).asDoubleStream().toArray(), 50))
                .isEqualTo(new Estimate(50, 40, 61));
        assertThat(Estimate.percentile(
                                IntStream.rangeClosed(1, 20).asDoubleStream().toArray(), 5)
                        .low())
                .isInfinite();
    }

    @Test
    void aDayWithNoDataIsRefused() {
        assertThatThrownBy(() -> sampled(300, 1)).hasMessageContaining("2027-08-06");
    }

    private static Object sent(Object original) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return in.readObject();
        }
    }
}
