package headroom.ui.compare;

import static headroom.message.Messages.text;

import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.figure.StatusMessage;
import headroom.ui.report.Reports;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Which scenarios are compared, and against which of them. FX thread. */
final class CompareViewModel {
    final ObjectProperty<List<String>> scenarios = new SimpleObjectProperty<>(List.of());
    final SingleChoice<String> reference = new SingleChoice<String>(chosen -> refresh()).named(Formats::scenario);
    final ObservableValue<Boolean> several = scenarios.map(names -> names.size() > 1);
    final ObjectProperty<StatusMessage> caveats = new SimpleObjectProperty<>(StatusMessage.NONE);
    final StringProperty emptyTitle = new SimpleStringProperty("");
    final StringProperty emptyAdvice = new SimpleStringProperty("");

    /** Those that are ticked and have no errors, the reference first; none unless there are two or more. */
    final ObjectProperty<List<Snapshot>> compared = new SimpleObjectProperty<>(List.of());

    private final OpenStudy study;
    private final RunQueue runs;
    private final FileExports exports;
    private final Workers workers;
    private final Set<String> ticked = new HashSet<>();

    CompareViewModel(OpenStudy study, RunQueue runs, FileExports exports, Workers workers) {
        this.study = study;
        this.runs = runs;
        this.exports = exports;
        this.workers = workers;
    }

    boolean isTicked(String scenario) {
        return ticked.contains(scenario);
    }

    void tick(String scenario, boolean wanted) {
        if (wanted ? ticked.add(scenario) : ticked.remove(scenario)) {
            refresh();
        }
    }

    void refresh() {
        List<String> names = study.snapshot().scenarios();
        if (!names.equals(scenarios.get())) {
            // What was ticked stays so. To that come the present scenario, if it is new, and enough others to compare.
            ticked.retainAll(names);
            if (!scenarios.get().contains(study.snapshot().scenario())) {
                ticked.add(study.snapshot().scenario());
            }
            names.stream().takeWhile(name -> ticked.size() < 2).forEach(ticked::add);
            scenarios.set(names);
        }
        List<String> offered = names.stream().filter(ticked::contains).toList();
        reference.offer(offered);
        Stream<String> referenceFirst = Stream.concat(Stream.ofNullable(reference.get()), offered.stream());
        study.read(referenceFirst.distinct().toList(), this::show);
    }

    /** A schedule that is current is kept, unless all are. */
    void run() {
        List<String> all = compared.get().stream().map(Snapshot::scenario).toList();
        Predicate<Results> stale = results -> results.schedule().isEmpty() || results.scheduleOutdated();
        Stream<Snapshot> due = compared.get().stream().filter(one -> stale.test(one.results()));
        List<String> lacking = due.map(Snapshot::scenario).toList();
        runs.start(all, RunKind.RESERVES);
        runs.start(lacking.isEmpty() ? all : lacking, RunKind.SCHEDULE);
    }

    void report() {
        List<Snapshot> shown = compared.get();
        String name = shown.get(0).sound().settings().name();
        exports.save(text("report.comparisonFile", name), "html", () -> Reports.comparison(shown));
    }

    /** Each time that it is run, it makes something of the compared scenarios off the FX thread, and hands that over. */
    <T> Runnable updater(Function<List<Snapshot>, T> make, Consumer<T> then) {
        LatestTask work = workers.latestTask();
        return () -> {
            List<Snapshot> shown = compared.get();
            if (!shown.isEmpty()) {
                work.compute(() -> make.apply(shown), then);
            }
        };
    }

    private void show(List<Snapshot> found) {
        List<Snapshot> valid =
                found.stream().filter(one -> one.study().isPresent()).toList();
        boolean alone = scenarios.get().size() < 2;
        caveats.set(alone ? StatusMessage.NONE : ComparisonSheets.caveats(found));
        compared.set(valid.size() > 1 ? valid : List.of());
        emptyTitle.set(valid.size() > 1 ? "" : text(alone ? "compare.emptyTitle" : "compare.chooseTitle"));
        emptyAdvice.set(text(alone ? "compare.emptyAdvice" : "compare.chooseAdvice"));
    }
}
