package headroom.ui.outages;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.outage.Assessor;
import headroom.outage.OutageAssessment;
import headroom.outage.OutageWindow;
import headroom.result.StepReserves;
import headroom.risk.BadSample;
import headroom.risk.RiskCase;
import headroom.risk.RiskResult;
import headroom.risk.SampleScenario;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.figure.StatusMessage;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;

/** The queue, the outage that is being worked on, and the questions about them. It outlives the view. FX thread. */
final class OutagePlanner {
    final ObjectProperty<RowKey> chosenKey = new DistinctProperty<>(RowKey.NONE);

    final BackgroundSolve<OutageAssessment> assessment;
    final BackgroundSolve<RankedWindows> windows;
    final BackgroundSolve<RiskResult> risk;
    final BackgroundSolve<RiskResult> seasonRisk;
    final BarMargins bar;
    final SeasonViewModel season;
    final ReviewViewModel review;
    final QueueEdits edits;
    final OpenStudy study;
    final RunQueue runs;
    final Navigator navigator;

    /** Who made the last decision. */
    String decider = System.getProperty("user.name", "");

    private @Nullable Study assessed;
    private RowKey assessedKey = RowKey.NONE;
    private int assessedSteps;
    private @Nullable Study listed;
    private List<QueueEntry> entries = List.of();

    /**
     * @param row that the windows are for; one that is yet to be added, if the search was for no row
     * @param equipment of that row
     */
    record RankedWindows(RowKey row, List<String> equipment, List<OutageWindow> windows) {}

    OutagePlanner(OpenStudy study, RunQueue runs, Navigator navigator, UserNotices notices, Workers workers) {
        this.study = study;
        this.runs = runs;
        this.navigator = navigator;
        assessment = workers.backgroundSolve();
        windows = workers.backgroundSolve();
        risk = workers.backgroundSolve();
        seasonRisk = workers.backgroundSolve();
        edits = new QueueEdits(study);
        bar = new BarMargins(runs.solver, edits, workers);
        season = new SeasonViewModel(study, runs, navigator, notices, workers);
        review = new ReviewViewModel(study, runs, notices, workers, Instant::now);
        entries().stream().filter(entry -> entry.status().isOpen()).findFirst().ifPresent(this::choose);
    }

    void choose(QueueEntry entry) {
        chosenKey.set(entry.key());
    }

    /** None while the study has errors. */
    List<QueueEntry> entries() {
        Study now = study.snapshot().study().orElse(null);
        if (!Objects.equals(now, listed)) {
            listed = now;
            entries = now == null ? List.of() : QueueEntry.all(now);
        }
        return entries;
    }

    /** As it is now, unless it has been deleted. */
    Optional<QueueEntry> entry(RowKey key) {
        return entries().stream().filter(entry -> entry.key().equals(key)).findFirst();
    }

    Optional<QueueEntry> chosenEntry() {
        return entry(chosenKey.get());
    }

    /** The first part of the chosen entry, which stands for all of it. */
    Optional<Outage> chosen() {
        return chosenEntry().flatMap(entry -> entry.work().parts().stream().findFirst());
    }

    /** Assesses the chosen outage, unless that is done or under way for the study as it is. Returns what is known. */
    StatusMessage assess() {
        Study inputs = study.snapshot().sound();
        if (!inputs.equals(assessed) || !assessedKey.equals(chosenKey.get())) {
            assessed = inputs;
            assessedKey = chosenKey.get();
            assess(inputs, knownSteps());
        }
        return AssessmentFigures.verdict(assessment.state(), chosenEntry().isPresent(), assessedSteps);
    }

    /** Takes no step from an earlier result. It is also the way to try again after a failure or a stop. */
    void assessAfresh() {
        study.snapshot().study().ifPresent(inputs -> assess(inputs, List.of()));
    }

    /** The last assessment, if there is one. It may be outdated, or of another outage. */
    List<OutageAssessment> lastAssessed() {
        return assessment.state().answer().map(BackgroundSolve.Answer::value).stream()
                .toList();
    }

    /** Earlier results, which an assessment takes where their inputs are the same. */
    List<StepReserves> knownSteps() {
        Stream<StepReserves> last = lastAssessed().stream()
                .flatMap(found -> Stream.concat(found.with().stream(), found.without().stream()));
        return Stream.concat(study.snapshot().results().reserves().solved().values().stream(), last)
                .toList();
    }

    /** About how many steps assessments take: each with and without its outage, and some for each other outage then. */
    static int expectedSteps(Study inputs, List<OutageWork> works) {
        List<OutageWork> live =
                OutageWork.all(inputs).stream().filter(OutageWork::isLive).toList();
        Set<RowKey> together =
                works.stream().map(work -> RowKey.of(work.place())).collect(Collectors.toSet());
        long steps = 0;
        for (OutageWork work : works) {
            List<Period> own = inputs.steps().stream().filter(work::overlaps).toList();
            steps += 2L * own.size();
            for (OutageWork other : live) {
                long shared = other.isSameRow(work)
                        ? 0
                        : own.stream().filter(other::overlaps).count();
                steps += other.counts() || together.contains(RowKey.of(other.place())) ? Math.min(1, shared) : shared;
            }
        }
        return (int) steps;
    }

    private void assess(Study inputs, List<StepReserves> known) {
        assessment.clear();
        Solver solver = runs.solver;
        chosenEntry().map(QueueEntry::work).ifPresent(work -> {
            assessedSteps = expectedSteps(inputs, List.of(work));
            assessment.start(
                    inputs,
                    onStep -> solver.marginBatches(-1, onStep, each -> new Assessor(inputs, work).assess(known, each)));
        });
    }

    /** Adds a request of one unbroken period, and chooses it. */
    void request(RowKey key, List<String> equipment, Period period) {
        String pieces = String.join(" ", equipment);
        Row row = new Row(key.key(), Map.of("id", QueueEdits.freeId(entries()), "equipment", pieces))
                .with("hours", Printer.number(Math.rint(period.hours() * 1e4) / 1e4))
                .with("start", study.formats().iso(period.start()));
        edits.applyDates(
                key, Batch.of(Message.of("outages.requestLabel", pieces), new Edit.InsertRow(key.table(), row)));
        study.query((file, scenario) -> key, chosenKey::set);
    }

    /** Makes a scenario of a sample's worst day, on top of the present one, and shows its reserves. */
    void open(RiskCase riskCase, BadSample sample) {
        List<String> taken = study.snapshot().file().layers().names();
        String plain = Messages.text("risk.scenarioName", sample.number());
        String name = IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? plain : plain + " (" + copy + ")")
                .filter(free -> taken.stream().noneMatch(free::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
        study.switchTo(name, (file, present) -> {
            Batch edits = SampleScenario.of(riskCase, sample, file::newKey);
            file.createScenario(name, present);
            file.apply(name, edits);
        });
        navigator.navigate(new Target.Page("reserves"));
    }
}
