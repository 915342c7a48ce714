package headroom.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.milp.Budget;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Sketch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
                new RiskCase.RiskQuestion(LocalDate.of(2027, 1, 18), days, seed, 1L, Planning.Reliability.PERFECT));
    }

    private static RiskResult run(RiskCase riskCase, int samples, int threads) {
        try (Solver solver = new Solver(threads)) {
            return solver.risk(riskCase, samples, () -> {}).await().orElseThrow();
        }
    }

    private static void assertHolds(Estimate estimate, double exact, double widest) {
        assertThat(exact).isBetween(estimate.low(), estimate.high());
        assertThat(estimate.high() - estimate.low()).isLessThan(widest);
    }

    @Test
    void samplesAgreeWithTheExactAnswer() {
        // Of three units, 0, 1, 2 and 3 are whole with chances 0.008, 0.096, 0.384 and 0.512; of two, 0.04, 0.32 and
        // 0.64.
        double without = (0.008 + 0.104) / 2;
        double with = (0.04 + 0.36) / 2;
        List<RiskResult.Day> days = run(sampled(2, 1), 2000, 2).days();
        assertHolds(days.get(0).without().deficitChance(), without, 0.025);
        assertThat(days.get(0).with())
                .as("the request is for the second day")
                .isEqualTo(days.get(0).without());
        assertHolds(days.get(1).without().deficitChance(), without, 0.025);
        assertHolds(days.get(1).with().deficitChance(), with, 0.04);
        assertHolds(days.get(1).change(), with - without, 0.04);
        // With it, the margin is -190, -90, 10 or 110 MW, with chances 0.02, 0.18, 0.48 and 0.32.
        assertThat(days.get(1).with().marginMw())
                .extracting(each -> List.of(Math.round(each.low()), Math.round(each.value()), Math.round(each.high())))
                .containsExactly(List.of(-90L, -90L, -90L), List.of(10L, 10L, 10L), List.of(110L, 110L, 110L));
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
        return SampledDay.of(asPlanned, step, List.of(Outage.of(broken, step))).lowestMarginMw(Budget.unlimited());
    }

    @Test
    void aFailureLastsAsItsRepairTimeSays() {
        RiskCase riskCase = sampled(50, 1);
        int out = 0;
        int stillOut = 0;
        for (int index = 0; index < 1000; index++) {
            List<Boolean> broken = new RiskSample(riskCase, index)
                    .failures(riskCase.prepared()).stream()
                            .map(day -> day.stream()
                                    .anyMatch(outage -> outage.equipment().equals("A2")))
                            .toList();
            for (int day = 0; day < 49; day++) {
                out += broken.get(day) ? 1 : 0;
                stillOut += broken.get(day) && broken.get(day + 1) ? 1 : 0;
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
        RiskSample sample = new RiskSample(sampled(20, 3), 5);
        RiskSample.SampledMargins here = sample.call();
        assertThat(Set.copyOf(here.withoutMw())).hasSizeGreaterThan(1);
        assertThat(sent(((RiskSample) sent(sample)).call())).isEqualTo(here);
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
