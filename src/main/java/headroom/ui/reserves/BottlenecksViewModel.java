package headroom.ui.reserves;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.result.Bottleneck;
import headroom.result.LimitReading;
import headroom.run.solve.Job;
import headroom.study.Link;
import headroom.study.step.StepState;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.GridPoint;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Which limits and links bind a margin, on which branch, and how many MW each bottles up. FX thread. */
final class BottlenecksViewModel {
    private static final int MOST_CACHED = 500;
    private static final int BRANCH_LETTERS = 150;

    /**
     * A limit or link that restricts the margin.
     *
     * @param branch the active branch of its tree; empty for a link
     * @param frees what lifting it would give; empty until that is known
     */
    record BindingConstraint(String id, String state, String branch, double bottledMw, String frees, Target target) {}

    record Explanation(String summary, List<BindingConstraint> constraints) {}

    record BottleneckKey(String inputHash, String reserve) {}

    final ObjectProperty<Explanation> explanation = new SimpleObjectProperty<>(new Explanation("", List.of()));

    /** The margin whose bottled MW are not known yet. {@link #solve} finds them. */
    final ObjectProperty<Optional<BottleneckKey>> unsolved = new DistinctProperty<>(Optional.empty());

    private final RunQueue runs;
    private final Navigator navigator;
    private final UserNotices notices;
    private final Workers workers;
    private final LatestTask task;
    private final Map<BottleneckKey, List<Bottleneck>> cache = new HashMap<>();
    private @Nullable ReserveStep shown;
    private @Nullable Job<List<Bottleneck>> job;

    BottlenecksViewModel(RunQueue runs, Navigator navigator, UserNotices notices, Workers workers) {
        this.runs = runs;
        this.navigator = navigator;
        this.notices = notices;
        this.workers = workers;
        task = workers.latestTask();
        unsolved.subscribe((before, now) -> Optional.ofNullable(job).ifPresent(Job::stop));
    }

    void show(ReserveStep at) {
        shown = at;
        if (at.isOutdated() || at.results().figures(at.step(), at.reserve()).isEmpty()) {
            unsolved.set(Optional.empty());
            String why = text(at.isOutdated() ? "margins.whyOutdated" : "margins.noDispatch");
            task.compute(() -> new Explanation(why, List.of()), explanation::set);
            return;
        }
        BottleneckKey key =
                new BottleneckKey(at.results().at(at.step()).orElseThrow().inputHash(), at.reserve());
        Optional<List<Bottleneck>> solved = Optional.ofNullable(cache.get(key));
        unsolved.set(solved.isEmpty() ? Optional.of(key) : Optional.empty());
        task.compute(() -> explain(at, solved), explanation::set);
    }

    /** It takes several solves, so it is called only once the cursor has come to rest. */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    void solve() {
        if (shown == null || unsolved.get().isEmpty() || runs.isClosed()) {
            return;
        }
        BottleneckKey key = unsolved.get().get();
        StepState state = GridPoint.request(shown.snapshot(), shown.againstSchedule())
                .state(shown.step())
                .atHour(shown.results().worstHour(shown.step(), key.reserve()));
        Job<List<Bottleneck>> begun =
                runs.solver.bottlenecks(state, state.study().reserve(key.reserve()));
        job = begun;
        BiConsumer<List<Bottleneck>, Throwable> store = (found, failure) -> {
            if (!begun.wasStopped()) {
                if (cache.size() > MOST_CACHED) {
                    cache.clear();
                }
                cache.put(key, failure == null ? found : List.of());
                show(requireNonNull(shown));
                Optional.ofNullable(failure).ifPresent(notices::fail);
            }
        };
        begun.result().whenCompleteAsync(store, workers::later);
    }

    void open(BindingConstraint constraint) {
        navigator.navigate(constraint.target());
    }

    /** Lists what binds at the dispatch, and what bottles up MW without binding, the most bottled first. */
    private static Explanation explain(ReserveStep at, Optional<List<Bottleneck>> solved) {
        GridPoint point = GridPoint.ofReserve(at.snapshot(), at.step(), at.reserve(), at.againstSchedule())
                .orElseThrow();
        List<Bottleneck> all = solved.orElse(List.of());
        // The bottleneck with no id is the total, which a search that failed lacks.
        boolean complete = all.stream().anyMatch(one -> one.id().isEmpty());
        DoubleFunction<String> frees =
                mw -> !complete ? "" : mw > 0 ? text("margins.frees", Formats.mw(mw)) : text("margins.freesNothing");
        List<BindingConstraint> found = new ArrayList<>();
        for (LimitReading limit : point.limits()) {
            double mw = bottledMw(all, limit.table(), limit.id());
            if (limit.binds() || mw > 0) {
                String key = !limit.binds() ? "margins.indirect" : limit.upper() ? "margins.atMost" : "margins.atLeast";
                String state = text(key, Formats.mw(limit.limitMw() / limit.perMw()));
                Optional<String> active = point.activeBranch(limit).map(BottlenecksViewModel::brief);
                String branch = active.orElse("");
                found.add(new BindingConstraint(limit.id(), state, branch, mw, frees.apply(mw), point.target(limit)));
            }
        }
        for (Link link : point.fullLinks()) {
            double mw = bottledMw(all, "links", link.id());
            String state = text("margins.linkFull", Formats.mw(point.flowMw(link)));
            Target row = Target.StudyCell.of(at.snapshot().tables(), "links", link.id());
            found.add(new BindingConstraint(link.id(), state, "", mw, frees.apply(mw), row));
        }
        found.sort(Comparator.comparingDouble(constraint -> -constraint.bottledMw()));
        if (!complete) {
            return new Explanation(text(solved.isEmpty() ? "margins.bottledWorking" : "margins.bottledUnknown"), found);
        }
        double totalMw = bottledMw(all, "", "");
        String none = found.isEmpty() ? "margins.whyNothing" : "margins.bottledNone";
        return new Explanation(text(totalMw >= 0.05 ? "margins.bottledAll" : none, Formats.mw(totalMw)), found);
    }

    private static double bottledMw(List<Bottleneck> bottlenecks, String table, String id) {
        return bottlenecks.stream()
                .filter(found -> found.table().equals(table) && found.id().equals(id))
                .mapToDouble(Bottleneck::bottledMw)
                .sum();
    }

    private static String brief(Expr branch) {
        String whole = rounded(branch).toString();
        return text(
                "margins.branch", whole.length() > BRANCH_LETTERS ? whole.substring(0, BRANCH_LETTERS) + "…" : whole);
    }

    private static Expr rounded(Expr node) {
        return node.isConstant() && Double.isFinite(node.value())
                ? Expr.constant(new BigDecimal(node.value(), new MathContext(7)).doubleValue())
                : node.withChildren(node.children().stream()
                        .map(BottlenecksViewModel::rounded)
                        .toList());
    }
}
