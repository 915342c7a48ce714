package headroom.run.export;

import static java.util.Objects.requireNonNullElse;

import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.milp.Mps;
import headroom.reserve.MarginSolver;
import headroom.run.solve.Formulation;
import headroom.schedule.Scheduler;
import headroom.store.disk.AtomicFiles;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes a model as MPS, for another solver. Any thread. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Its optimum is the margin, negated. */
    public static void writeReserve(StepState step, Reserve reserve, Formulation formulation, Path file) {
        MarginSolver solver = new MarginSolver(formulation == Formulation.PAPER, Budget.unlimited());
        StepState worst = new MarginSolver(false, Budget.unlimited()).worstHour(step, reserve);
        write(solver.model(worst, reserve), step.study(), file);
    }

    /** The paper's formulation, since the tuned search is many models and not one. */
    public static void writeSchedule(Study study, List<Period> steps, Path file) {
        write(Scheduler.paperModel(Horizon.of(study, steps)), study, file);
    }

    private static void write(Model model, Study study, Path file) {
        Path whole = file.toAbsolutePath();
        Map<String, String> text = Map.of(String.valueOf(whole.getFileName()), Mps.text(model, study::format));
        AtomicFiles.replaceIn(requireNonNullElse(whole.getParent(), whole), text, List.of());
    }
}
