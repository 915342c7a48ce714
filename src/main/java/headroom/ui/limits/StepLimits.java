package headroom.ui.limits;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.run.explain.LinearRows;
import headroom.run.explain.TermValues;
import headroom.run.solve.ReserveRequest;
import headroom.study.Conditional;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import headroom.ui.editing.Completions;
import headroom.ui.limits.ListedLimit.LimitKey;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study's limits at one step, for one reserve or for the schedule. Any thread.
 *
 * @param hour the worst of a long step, where the result names it
 * @param plan fixes every plant, for a reserve that is calculated against the schedule; otherwise empty
 * @param result absent where there is none, or where an edit has outdated it
 */
record StepLimits(
        Study study,
        Period period,
        @Nullable Instant hour,
        List<PlanStep> plan,
        @Nullable Reserve reserve,
        @Nullable Result result,
        boolean outdated) {
    /** What the operating point comes from: a reserve's figures, or else a step of the schedule. */
    record Result(Margin.@Nullable Figures figures, Results.@Nullable Planned planned) {}

    /** Empty while the study has errors. */
    static Optional<StepLimits> of(Snapshot snapshot, int step, ResultSource source) {
        return snapshot.study().map(study -> {
            Period period = study.steps().get(step);
            Reserve reserve = study.reserves().get(source.reserve());
            Results results = snapshot.results();
            ReserveResults margins = results.reserves(source.againstPlan());
            Optional<Result> found = reserve == null
                    ? results.plannedAt(period.start()).map(planned -> new Result(null, planned))
                    : margins.figures(period, reserve.id()).map(figures -> new Result(figures, null));
            boolean outdated =
                    found.isPresent() && (reserve == null ? results.scheduleOutdated() : margins.isOutdated(period));
            Optional<Schedule> basis = results.schedule().filter(any -> source.againstPlan());
            List<PlanStep> plan = basis.map(Schedule::plan).orElse(List.of());
            Instant hour = reserve == null || outdated ? null : margins.worstHour(period, reserve.id());
            return new StepLimits(study, period, hour, plan, reserve, outdated ? null : found.orElse(null), outdated);
        });
    }

    Set<LimitKey> inForce() {
        StepState state = StepState.of(study, period);
        LimitsInForce rules = reserve == null ? state.rules() : state.rules(reserve);
        return Stream.<Conditional>concat(rules.limits().stream(), rules.topology().stream())
                .map(row -> row.condition().place())
                .map(place -> new LimitKey(place.table(), place.rowKey()))
                .collect(Collectors.toSet());
    }

    Optional<LimitReading> reading(LimitKey limit) {
        List<LimitReading> readings = result == null
                ? List.of()
                : result.figures != null
                        ? result.figures.limits()
                        : requireNonNull(result.planned).outcome().limits();
        return readings.stream()
                .filter(each -> limit.equals(new LimitKey(each.table(), each.rowKey())))
                .findFirst();
    }

    /** Too slow for the FX thread. */
    Optional<LimitAnalysis> analyse(LimitKey chosen) {
        StepState state = ReserveRequest.of(study).withPlan(plan).state(period).atHour(hour);
        Function<Term, Interval> ranges = TermValues.ranges(state, reserve);
        if (chosen.table().equals("limits")) {
            return row(study.limits(), chosen.key()).map(limit -> {
                Function<Expr, LinearRows> rows = pruned -> LinearRows.of(state, reserve, limit);
                return LimitAnalysis.of(limit.expression().tree(), limit.upper(), ranges, point(state), rows);
            });
        }
        return row(study.topology(), chosen.key())
                .map(cap -> LimitAnalysis.of(
                        cap.limit().tree(), true, ranges, point(state), pruned -> LinearRows.of(state, reserve, cap)));
    }

    private @Nullable ToDoubleFunction<Term> point(StepState state) {
        if (result == null) {
            return null;
        }
        return result.planned != null
                ? TermValues.at(state, result.planned.step(), result.planned.outcome())
                : TermValues.at(state, requireNonNull(reserve), requireNonNull(result.figures));
    }

    private static <T extends Conditional> Optional<T> row(List<T> rows, long key) {
        return rows.stream()
                .filter(row -> row.condition().place().rowKey() == key)
                .findFirst();
    }

    /**
     * Whose ranges prune the tree, and whose result gives the operating point.
     *
     * @param reserve empty for the schedule
     */
    record ResultSource(String reserve, boolean againstPlan) {
        static final ResultSource SCHEDULE = new ResultSource("", false);

        static List<ResultSource> all(Snapshot snapshot) {
            List<ResultSource> all = new ArrayList<>(List.of(SCHEDULE));
            List<String> reserves = Completions.ids(snapshot.tables(), "reserves");
            reserves.forEach(id -> all.add(new ResultSource(id, false)));
            if (!snapshot.results().planReserves().isEmpty()) {
                reserves.forEach(id -> all.add(new ResultSource(id, true)));
            }
            return all;
        }

        /** One that has a result to show, if any has. */
        static ResultSource first(Snapshot snapshot) {
            List<ResultSource> all = all(snapshot);
            boolean reserves = snapshot.results().schedule().isEmpty()
                    && !snapshot.results().reserves().isEmpty();
            return reserves && all.size() > 1 ? all.get(1) : SCHEDULE;
        }

        @Override
        public String toString() {
            String ofReserve = againstPlan ? "limits.basis.plan" : "limits.basis.reserve";
            return Messages.text(reserve.isEmpty() ? "limits.basis.schedule" : ofReserve, reserve);
        }
    }
}
