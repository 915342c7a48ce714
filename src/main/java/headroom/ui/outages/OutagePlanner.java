package headroom.ui.outages;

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
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.Navigator.Question;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The outage that is being worked on, the questions about it, and the edits to it. It outlives the view. FX thread. */
final class OutagePlanner {
    /** The key of its row; any other number for none. */
    final ObjectProperty<Long> chosenKey = new SimpleObjectProperty<>(-1L);

    final BackgroundSolve<OutageAssessment> assessment;
    final BackgroundSolve<RankedWindows> windows;
    final BackgroundSolve<RiskResult> risk;
    final OpenStudy study;
    final RunQueue runs;
    private final Navigator navigator;
    private @Nullable Study assessed;
    private long assessedKey;

    /** @param sought the outage that the windows are for */
    record RankedWindows(Outage sought, List<OutageWindow> windows) {}

    OutagePlanner(OpenStudy study, RunQueue runs, Navigator navigator, Workers workers) {
        this.study = study;
        this.runs = runs;
        this.navigator = navigator;
        assessment = workers.backgroundSolve();
        windows = workers.backgroundSolve();
        risk = workers.backgroundSolve();
        Predicate<Outage> waits = outage -> outage.status() == OutageStatus.REQUESTED;
        outages().stream().filter(waits).findFirst().ifPresent(this::choose);
    }

    void choose(Outage outage) {
        chosenKey.set(outage.place().rowKey());
    }

    List<Outage> outages() {
        Optional<Planning> planning = study.snapshot().study().map(Study::planning);
        return planning.map(Planning::outages).orElse(List.of());
    }

    Optional<Outage> chosen() {
        Predicate<Outage> isChosen = outage -> outage.place().rowKey() == chosenKey.get();
        return outages().stream().filter(isChosen).findFirst();
    }

    /** Assesses the chosen outage, unless that is done or under way for the study as it is. Returns what is known. */
    StatusMessage assess() {
        Study inputs = study.snapshot().sound();
        if (!inputs.equals(assessed) || assessedKey != chosenKey.get()) {
            assessed = inputs;
            assessedKey = chosenKey.get();
            List<StepReserves> known = new ArrayList<>(
                    study.snapshot().results().reserves().solved().values());
            assessment.state().answer().ifPresent(last -> {
                known.addAll(last.value().with());
                known.addAll(last.value().without());
            });
            assess(inputs, known);
        }
        return AssessmentFigures.verdict(assessment.state(), chosen().isPresent());
    }

    /** Takes no step from an earlier result. It is also the way to try again after a failure. */
    void assessAfresh() {
        study.snapshot().study().ifPresent(inputs -> assess(inputs, List.of()));
    }

    private void assess(Study inputs, List<StepReserves> known) {
        assessment.clear();
        Solver solver = runs.solver;
        chosen().ifPresent(outage -> assessment.start(
                inputs,
                onStep -> solver.marginBatches(-1, onStep, each -> new Assessor(inputs, outage).assess(known, each))));
    }

    /** Adds a request, and chooses it. */
    void request(String equipment, Period period) {
        long key = study.newKey();
        Message label = Message.of("outages.requestLabel", equipment);
        study.change(
                (file, scenario) -> {
                    Study inputs = file.outcome(scenario).orThrow();
                    Row row = new Row(key, Map.of("id", freeId(inputs), "equipment", equipment, "kind", "out"))
                            .with("start", inputs.format(period.start()))
                            .with("end", inputs.format(period.end()))
                            .with("status", "requested");
                    file.apply(scenario, Batch.of(label, new Edit.InsertRow("outages", row)));
                },
                () -> chosenKey.set(key));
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

    private static String freeId(Study inputs) {
        Set<String> taken = inputs.planning().outages().stream().map(Outage::id).collect(Collectors.toSet());
        int number = 1;
        while (taken.contains("R" + number)) {
            number++;
        }
        return "R" + number;
    }

    /** An outage that shows as approved is requested again, even if its row had no status. */
    void move(Outage outage, Period period) {
        Formats formats = study.formats();
        if (!period.equals(outage.period())) {
            List<Edit> edits = new ArrayList<>(List.of(
                    set(outage, "start", formats.iso(period.start())), set(outage, "end", formats.iso(period.end()))));
            if (outage.isApproved()) {
                edits.add(set(outage, OutageStatus.REQUESTED));
            }
            study.apply(new Batch(Message.of("outages.moveLabel", outage.label()), edits));
        }
    }

    /** Decides on the outage as it is once the times that are being typed are stored. An approval may ask first. */
    void decide(Outage outage, OutageStatus status) {
        study.commitEditors();
        Consumer<Outage> decision = status == OutageStatus.APPROVED ? this::approve : now -> setStatus(now, status);
        study.change(
                (file, scenario) -> {},
                () -> latest(outage).filter(now -> now.status() != status).ifPresent(decision));
    }

    /** The outage as it is now, unless it has been deleted. */
    Optional<Outage> latest(Outage outage) {
        return outages().stream().filter(outage::isSameRow).findFirst();
    }

    private void approve(Outage outage) {
        Snapshot judged = study.snapshot();
        List<String> warnings = ApprovalWarnings.of(outage, assessment.state(), judged);
        if (warnings.isEmpty()) {
            setStatus(outage, OutageStatus.APPROVED);
            return;
        }
        navigator.ask(new Question(
                Messages.text("outages.approveTitle", outage.label()),
                String.join("\n", warnings),
                Messages.text("outages.approveAnyway"),
                () -> {
                    // Another program may have changed the study while the question was open.
                    if (study.snapshot().study().equals(judged.study())) {
                        setStatus(outage, OutageStatus.APPROVED);
                    } else {
                        decide(outage, OutageStatus.APPROVED);
                    }
                }));
    }

    private void setStatus(Outage outage, OutageStatus status) {
        study.apply(Batch.of(Message.of("outages.statusLabel", outage.label()), set(outage, status)));
    }

    void delete(Outage outage) {
        Edit deletion = new Edit.DeleteRow("outages", outage.place().rowKey());
        study.apply(Batch.of(Message.of("outages.deleteLabel", outage.label()), deletion));
    }

    private static Edit set(Outage outage, OutageStatus status) {
        return set(outage, "status", status.name().toLowerCase(Locale.ROOT));
    }

    private static Edit set(Outage outage, String column, String text) {
        return new Edit.SetCell("outages", outage.place().rowKey(), column, text);
    }
}
