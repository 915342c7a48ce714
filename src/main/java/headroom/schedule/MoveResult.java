package headroom.schedule;

import headroom.milp.Solution;

/**
 * What came of solving a part of a draft again.
 *
 * @param saving in the model that found it; 0 if the draft is unchanged
 * @param work in the units of {@link GrowingLp#work}
 */
record MoveResult(Solved draft, double saving, double work) {
    /** SCIP's effort cannot be read back, so it is reckoned from the model's size. */
    private static final double WORK_PER_VARIABLE = 1e4;

    /** @param before what the draft itself costs in the same model */
    static MoveResult ofMilp(
            Instance problem,
            Solved draft,
            ScheduleRows<? extends PlantRows.Operable> rows,
            double before,
            Solution solution) {
        double saving = before - solution.objective();
        double work = WORK_PER_VARIABLE * rows.model.variableCount();
        return saving > problem.leastSaving()
                ? new MoveResult(ScheduleRows.draft(rows, solution), saving, work)
                : new MoveResult(draft, 0, work);
    }
}
