package headroom.schedule.search;

import headroom.milp.Solution;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;

/**
 * What came of solving a part of a draft again.
 *
 * @param saving in the model that found it; 0 if the draft is unchanged
 * @param work in the units of {@code RestrictedMasterLp.work}
 */
record MoveResult(Draft draft, double saving, double work) {
    /** SCIP's effort cannot be read back, so it is reckoned from the model's size. */
    private static final double WORK_PER_VARIABLE = 1e4;

    /** @param before what the draft itself costs in the same model */
    static MoveResult ofMilp(
            Instance instance,
            Draft draft,
            ScheduleRows<? extends PlantRows.Operable> rows,
            double before,
            Solution solution) {
        double saving = before - solution.objective();
        double work = WORK_PER_VARIABLE * rows.model.variableCount();
        return saving > instance.leastSaving()
                ? new MoveResult(ScheduleRows.draft(rows, solution), saving, work)
                : new MoveResult(draft, 0, work);
    }
}
