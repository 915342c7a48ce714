package headroom.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.check.DispatchCheck;
import headroom.milp.Budget;
import headroom.reserve.RandomGrid;
import headroom.reserve.RandomStorage;
import headroom.result.Margin;
import headroom.risk.SampleOutcome.HourDeficits;
import headroom.risk.SampleOutcome.ShortHour;
import headroom.risk.screen.HourScreen;
import headroom.risk.screen.HourlyStudy;
import headroom.risk.screen.IndexedDispatch;
import headroom.run.files.StudyFiles;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import headroom.table.Tables;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The screen and the closed form against the solver and the validator, on random studies whose limits rise and fall with the units that run. */
class ScreenTest {
    private static final int SEEDS = Integer.getInteger("seeds", 5);
    private static final String RATES = "forced_outage_rate,repair_hours";

    /** One day at three levels of load, in which everything can break down. */
    private static RiskCase failing(Sketch sketch, @Nullable Integer percentileSamples) {
        Tables tables = sketch.tables();
        for (String table : List.of("units", "links", "resources", "pumps", "batteries", "equipment", "lines")) {
            if (!tables.get(table).rows().isEmpty()) {
                sketch.set(table, ".*", RATES, table.equals("links") ? "0.04,9" : "0.12,9");
            }
        }
        String load = tables.get("zones").rows().stream()
                .filter(row -> row.get("id").equals("CITY"))
                .findFirst()
                .orElseThrow()
                .get("load_mw");
        sketch.replace("series", "time,share", "@0,0.5", "@8,1", "@16,0.8", "@24,0.8")
                .set("zones", "CITY", "load_mw", load + "*share");
        return new RiskCase(
                sketch.tables(),
                new RiskQuestion(
                        LocalDate.of(2027, 1, 18), 1, 1, null, Planning.Reliability.PERFECT, percentileSamples));
    }

    /** With a line whose loss brings another limit into force, and a limit that a unit's being out raises. */
    private static Sketch grid(int seed) {
        return new RandomGrid(seed)
                .sketch()
                .add("equipment", "id,link", "LINE,L")
                .add(
                        "limits",
                        "id,quantity,sense,expression,when",
                        "X,P(A),<=,70 + 30*out(B1) - 10*Noff(A),",
                        "X,P(A),<=,30 + 10*Noff(A),LINE");
    }

    private static Sketch oneZone(int seed) {
        Random random = new Random(seed * 31L);
        Sketch sketch = Sketch.city()
                .plant("A", "CITY", 3, "20,30,40,45")
                .outage("forced_on", "A1")
                .add(
                        "resources",
                        "id,zone,kind,scheduled_mw,min_mw,max_mw",
                        "TIE,CITY,tie,-20,-30,10",
                        "MILL,CITY,interruptible,0,0," + random.nextInt(70))
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh", "CELL,CITY,10,20,5")
                .add(
                        "reserves",
                        "id,direction,yield,uses,restore,requirement,sustain_minutes",
                        "UP,up,max,tie interruptible,yes,0.2*load(CITY),60",
                        "OPT,up,opt,,yes,-5,")
                .add("actions", "id,priority,requires", "CUT,1,", "STOP,2,CUT")
                .add(
                        "effects",
                        "action,effect,target,amount",
                        "CUT,load,CITY," + (random.nextInt(30) - 5),
                        "STOP,curtail,TIE,");
        return random.nextBoolean()
                ? sketch
                : sketch.add("reserves", "id,direction,yield,restore,requirement", "DOWN,down,max,yes,60");
    }

    /** Two units behind a line, and two more with them behind a pair of lines that can be overloaded. */
    private static Sketch network(int seed) {
        Random random = new Random(seed * 17L);
        return Sketch.city()
                .plant("A", "CITY", 4, "20,40,50,55")
                .plant("B", "CITY", 2, "10,40," + (40 + random.nextInt(40)) + ",80")
                .add("buses", "id,grid,contingency", "MAIN,yes,no", "NEAR,no,no", "FAR,no,no")
                .add(
                        "lines",
                        "id,from,to,rating_mw",
                        "SPUR,FAR,NEAR,",
                        "ONE,NEAR,MAIN,90*share",
                        "TWO,NEAR,MAIN," + (60 + random.nextInt(60)))
                .set("units", "A[12]", "bus", "FAR")
                .set("units", "A[34]", "bus", "NEAR")
                .set("units", "B.", "bus", "MAIN")
                .add("series", "time,share", "@0,1")
                .add("reserves", "id,direction,yield,restore,requirement", "UP,up,max,yes,worst + 0.5*second");
    }

    private static List<Sketch> studies(int seed) {
        return List.of(grid(seed), new RandomStorage(seed).sketch(), oneZone(seed), network(seed));
    }

    @Test
    void everyProofIsADispatchThatTheValidatorAccepts() {
        int proofs = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            for (Sketch sketch : studies(seed)) {
                proofs += checkProofs(failing(sketch, 0).space(), sketch);
            }
        }
        assertThat(proofs).isGreaterThan(300 * SEEDS);
    }

    private static int checkProofs(SampleSpace space, Object sketch) {
        HourlyStudy plain = new HourlyStudy(space.grid, space.hours);
        KnownDispatches known = new KnownDispatches(space, Budget::unlimited);
        HourScreen screen = new HourScreen(space.grid, plain);
        int proofs = 0;
        for (int trial = 0; trial < 24; trial++) {
            HourlyStudy year = trial % 3 == 0 ? plain.withEveryAction() : plain;
            int[] failed = SampleDraw.of(space, trial).failedByHour(24)[trial];
            SolvedHour exact =
                    new SolvedHour(year.state(trial, new int[0]), year.state(trial, failed), Budget.unlimited());
            screen.moveTo(year, trial, failed);
            double goalMw = -20.0 * (trial % 4);
            for (int at = 0; at < space.grid.reserves().size(); at++) {
                Optional<IndexedDispatch> start = known.of(plain, 0, 1, at);
                if (screen.provesAsItIs(at, goalMw) || (start.isPresent() && screen.proves(at, start.get(), goalMw))) {
                    Reserve reserve = space.grid.reserves().get(at);
                    DispatchCheck.CheckedDispatch checked =
                            DispatchCheck.run(exact.state(reserve), reserve, screen.dispatch());
                    assertThat(checked.violations()).as("%s", sketch).isEmpty();
                    assertThat(checked.figures().marginMw()).as("%s", sketch).isGreaterThan(goalMw - 1e-6);
                    proofs++;
                }
            }
        }
        return proofs;
    }

    @Test
    void aSampleIsWhatSolvingEveryHourGives() {
        int shortHours = 0;
        int cured = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Sketch sketch : studies(seed)) {
                RiskCase riskCase = failing(sketch, seed % 2);
                SampleOutcome.SampledPeriod found =
                        riskCase.prepare(Budget.unlimited()).apply(0).without();
                compare(riskCase.space(), found, sketch);
                shortHours += found.shortHours().size();
                cured += (int) found.shortHours().stream()
                        .filter(hour -> !hour.after().isShort())
                        .count();
            }
        }
        assertThat(shortHours).as("of 96 for each seed").isBetween(10 * SEEDS, 80 * SEEDS);
        assertThat(cured).isBetween(SEEDS, shortHours - SEEDS);
    }

    private static void compare(SampleSpace space, SampleOutcome.SampledPeriod found, Sketch sketch) {
        HourlyStudy year = new HourlyStudy(space.grid, space.hours);
        int[][] failed = SampleDraw.of(space, 0).failedByHour(24);
        Map<Integer, ShortHour> byHour =
                found.shortHours().stream().collect(Collectors.toMap(ShortHour::hour, hour -> hour));
        Map<String, Map<String, Double>> solved = new HashMap<>();
        double lowestMw = Double.POSITIVE_INFINITY;
        for (int hour : IntStream.range(0, 24).toArray()) {
            Function<List<String>, Map<String, Double>> margins = actions -> solved.computeIfAbsent(
                    hour / 8 + Arrays.toString(failed[hour]) + actions + (hour == 0),
                    any -> margins(
                            year.state(hour, new int[0]),
                            year.state(hour, failed[hour]).withActions(actions)));
            Map<String, Double> exact = new HashMap<>(margins.apply(List.of()));
            lowestMw = Math.min(lowestMw, Collections.min(exact.values()));
            exact.values().removeIf(mw -> mw >= Margin.DEFICIT_MW);
            ShortHour judged = byHour.get(hour);
            HourDeficits before = judged == null ? HourDeficits.NONE : judged.before();
            assertThat(before.mw().keySet()).as("hour %d of %s", hour, sketch).isEqualTo(exact.keySet());
            assertThat(before.noDispatch()).isEqualTo(exact.containsValue(Double.NEGATIVE_INFINITY));
            exact.values().removeIf(mw -> mw.isInfinite());
            exact.forEach((id, mw) -> assertThat(before.mw().get(id)).isCloseTo(-mw, within(0.01)));
            if (judged != null && hour % 8 == 4) {
                double bestMw = actionSets(space.study).stream()
                        .mapToDouble(set -> Collections.min(margins.apply(set).values()))
                        .max()
                        .orElseThrow();
                assertThat(judged.after().unknown())
                        .as("hour %d of %s", hour, sketch)
                        .isFalse();
                assertThat(
                                judged.after().noDispatch()
                                        ? Double.NEGATIVE_INFINITY
                                        : -judged.after().largestMw())
                        .as("hour %d of %s", hour, sketch)
                        .isCloseTo(Math.min(0, bestMw), within(0.05));
            }
        }
        for (double mw : found.lowestMw()) {
            assertThat(mw).as("%s", sketch).isCloseTo(lowestMw, within(0.01));
        }
    }

    private static Map<String, Double> margins(StepState planned, StepState failed) {
        SolvedHour hour = new SolvedHour(planned, failed, Budget.unlimited());
        return failed.study().reserves().values().stream()
                .collect(Collectors.toMap(
                        Reserve::id, reserve -> hour.margin(reserve).marginOrLeastMw()));
    }

    private static List<List<String>> actionSets(Study study) {
        List<List<String>> sets = new ArrayList<>(List.of(List.of()));
        for (String id : study.actions().keySet()) {
            List.copyOf(sets)
                    .forEach(set ->
                            sets.add(Stream.concat(set.stream(), Stream.of(id)).toList()));
        }
        sets.removeIf(set ->
                set.stream().anyMatch(id -> !set.containsAll(study.action(id).requires())));
        return sets;
    }

    @Test
    void aSampleIsTheSameWhateverWasWorkedOutBeforeIt() {
        RiskCase riskCase = failing(network(3), 2);
        Function<Integer, SampleOutcome> warm = riskCase.prepare(Budget.unlimited());

        for (int index = 5; index >= 0; index--) {
            assertThat(warm.apply(index))
                    .isEqualTo(riskCase.prepare(Budget.unlimited()).apply(index));
        }
    }

    @Test
    void theCompactModelsBoundIsTheSolversMargin() {
        int solved = 0;
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            solved += compareBounds(failing(grid(seed), 0).space(), 4, "seed " + seed);
        }
        assertThat(solved).as("of up to eight for each study").isGreaterThan(12 * SEEDS);
    }

    @Test
    void bothHoldOnALargeGridWithLimitsOfThousandsOfNodes() {
        Tables tables = StudyFiles.read(Path.of("sample-studies", "quebec-winter"))
                .layers()
                .base();
        Study study = StudyReader.read(tables).orThrow();
        Period start = study.steps().get(0);
        RiskQuestion question =
                RiskQuestion.of(start, study.timeZone(), 1, Optional.empty(), new Planning.Reliability(0.05, 30));
        SampleSpace space = new SampleSpace(study, question);

        assertThat(compareBounds(space, Math.max(1, SEEDS / 7), "")).isGreaterThanOrEqualTo(4);
        assertThat(checkProofs(space, "")).as("of four for each hour").isGreaterThan(60);
    }

    /** Returns how many optima it found. A bound may lie above the margin only where the validator would not accept it. */
    private static int compareBounds(SampleSpace space, int trials, String name) {
        HourlyStudy year = new HourlyStudy(space.grid, space.hours);
        HourScreen screen = new HourScreen(space.grid, year);
        int solved = 0;
        for (int trial = 0; trial < trials; trial++) {
            int hour = (18 + 7 * trial) % 24;
            int[] failed = SampleDraw.of(space, trial).failedByHour(24)[hour];
            SolvedHour exact =
                    new SolvedHour(year.state(hour, new int[0]), year.state(hour, failed), Budget.unlimited());
            screen.moveTo(year, hour, failed);
            for (int at = 0; at < space.grid.reserves().size(); at++) {
                Reserve reserve = space.grid.reserves().get(at);
                Optional<HourScreen.Optimum> found = screen.optimum(at);
                if (found.isPresent()) {
                    double marginMw = exact.margin(reserve).marginOrLeastMw();
                    assertThat(found.get().boundMw())
                            .as("%s, trial %d, %s", name, trial, reserve.id())
                            .isGreaterThan(marginMw - 0.005);
                    assertThat(exact.margin(reserve, () -> found).marginOrLeastMw())
                            .as(name)
                            .isCloseTo(marginMw, within(0.005));
                    solved += found.get().boundMw() < marginMw + 0.005 ? 1 : 0;
                }
            }
        }
        return solved;
    }
}
