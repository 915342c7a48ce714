package headroom.bench;

import static java.util.Objects.requireNonNull;

import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.reserve.MarginSolver;
import headroom.result.Margin.MarginStatus;
import headroom.result.StepReserves;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.study.Study;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times monitoring and restoration. */
final class ReserveBench {
    private final Solver solver;
    private final BenchReport report;
    private final ReserveRequest all;

    ReserveBench(Study study, Solver solver, BenchReport report) {
        this.solver = solver;
        this.report = report;
        // A step that was cut short would pass for a quick one.
        all = ReserveRequest.of(study).withRestore(false).withStepSeconds(OptionalDouble.of(Double.POSITIVE_INFINITY));
    }

    /** The paper's way is too slow for every step, so both ways are also timed on the same few, evenly spread. */
    void monitoring(int paperSteps) {
        run(all.withSteps(spread(all.steps(), 4)));
        Measured<List<StepReserves>> tuned = run(all);
        int steps = all.steps().size();
        report.line("bench.reserves", steps, tuned.seconds() / steps, tuned.peakMb());
        if (paperSteps > 0) {
            ReserveRequest few = all.withSteps(spread(all.steps(), paperSteps));
            Function<StepReserves, DoubleStream> margins = step -> step.margins().stream()
                    .mapToDouble(margin -> margin.marginMw().orElse(0));
            compare("bench.reservesBeside", few, margins);
            Study study = all.study();
            study.reserves().values().stream().findFirst().ifPresent(reserve -> {
                for (boolean paper : List.of(false, true)) {
                    Model.Size size = new MarginSolver(paper, Budget.unlimited())
                            .model(all.state(all.steps().get(0)), reserve)
                            .size();
                    String key = paper ? "bench.paperSize" : "bench.tunedSize";
                    report.line(key, reserve.id(), size.continuous(), size.integer(), size.rows());
                }
            });
        }
    }

    /** The margins are known beforehand, so that restoration alone is timed. */
    void restoration(int paperSteps) {
        List<StepReserves> monitored = run(all).result();
        Study study = all.study();
        List<Period> lacking = monitored.stream()
                .filter(step -> step.margins().stream()
                        .anyMatch(margin ->
                                study.reserve(margin.reserve()).restore() && margin.status() != MarginStatus.OK))
                .map(step -> new Period(step.start(), step.end()))
                .toList();
        ReserveRequest restore = all.withRestore(true).withKnown(monitored).withSteps(lacking);
        if (lacking.isEmpty()) {
            report.line("bench.noDeficit");
            return;
        }
        report.line("bench.restoration", lacking.size(), run(restore).seconds() / lacking.size());
        if (paperSteps > 0) {
            compare(
                    "bench.restorationBeside",
                    restore.withSteps(spread(lacking, paperSteps)),
                    step -> DoubleStream.of(requireNonNull(step.restoration()).totalPriority()));
        }
    }

    void afterEdit(Study edited) {
        List<StepReserves> before = run(all).result();
        Measured<List<StepReserves>> after =
                run(ReserveRequest.of(edited).withRestore(false).withKnown(before));
        Set<String> hashes = before.stream().map(StepReserves::inputHash).collect(Collectors.toSet());
        Stream<StepReserves> changed = after.result().stream().filter(step -> !hashes.contains(step.inputHash()));
        report.line("bench.afterEdit", changed.count(), before.size(), after.seconds());
    }

    Measured<List<StepReserves>> everyStep() {
        return run(all);
    }

    /** The paper's formulation solves one problem at a time, so both get one thread. */
    private void compare(String key, ReserveRequest request, Function<StepReserves, DoubleStream> figures) {
        Measured<List<StepReserves>> tuned;
        Measured<List<StepReserves>> paper;
        try (Solver alone = new Solver(1)) {
            tuned = Measured.of(() -> alone.reserves(request, step -> {}));
            paper = Measured.of(() -> alone.reserves(request.withFormulation(Formulation.PAPER), step -> {}));
        }
        double[] ours = tuned.result().stream().flatMapToDouble(figures).toArray();
        double[] theirs = paper.result().stream().flatMapToDouble(figures).toArray();
        double apart = IntStream.range(0, ours.length)
                .mapToDouble(i -> Math.abs(ours[i] - theirs[i]))
                .max()
                .orElse(0);
        int steps = request.steps().size();
        double ratio = paper.seconds() / tuned.seconds();
        report.line(key, steps, tuned.seconds() / steps, paper.seconds() / steps, ratio, apart, paper.peakMb());
    }

    private Measured<List<StepReserves>> run(ReserveRequest request) {
        return Measured.of(() -> solver.reserves(request, step -> {}));
    }

    private static List<Period> spread(List<Period> steps, int most) {
        int count = Math.min(most, steps.size());
        return IntStream.range(0, count)
                .mapToObj(i -> steps.get((2 * i + 1) * steps.size() / (2 * count)))
                .toList();
    }
}
