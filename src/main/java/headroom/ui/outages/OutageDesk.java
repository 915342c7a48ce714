package headroom.ui.outages;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.outage.Assessor;
import headroom.outage.OutageAssessment;
import headroom.outage.OutageWindow;
import headroom.result.StepReserves;
import headroom.risk.RiskResult;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Question;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The outage that is being worked on, the questions about it, and the edits to it. It outlives the view. FX thread. */
final class OutageDesk {
    /** The key of its row; any other number for none. */
    final ObjectProperty<Long> chosenKey = new SimpleObjectProperty<>(-1L);

    final BackgroundSolve<OutageAssessment> assessment;
    final BackgroundSolve<Found> windows;
    final BackgroundSolve<RiskResult> risk;
    private final Workspace workspace;
    private Optional<Study> assessed = Optional.empty();
    private long assessedKey;

    /** @param sought the outage that the windows are for */
    record Found(Outage sought, List<OutageWindow> windows) {}

    OutageDesk(Workspace workspace) {
        this.workspace = workspace;
        assessment = workspace.errand();
        windows = workspace.errand();
        risk = workspace.errand();
        outages().stream()
                .filter(outage -> outage.status() == OutageStatus.REQUESTED)
                .findFirst()
                .ifPresent(outage -> chosenKey.set(outage.place().rowKey()));
    }

    List<Outage> outages() {
        return workspace
                .snapshot()
                .study()
                .map(study -> study.planning().outages())
                .orElse(List.of());
    }

    Optional<Outage> chosen() {
        return outages().stream()
                .filter(outage -> outage.place().rowKey() == chosenKey.get())
                .findFirst();
    }

    /** Assesses the chosen outage, unless that is done or under way for the study as it is. */
    void assess() {
        Study study = workspace.snapshot().study().orElseThrow();
        if (assessed.equals(Optional.of(study)) && assessedKey == chosenKey.get()) {
            return;
        }
        assessed = Optional.of(study);
        assessedKey = chosenKey.get();
        List<StepReserves> known = new ArrayList<>(
                workspace.snapshot().results().reserves().solved().values());
        assessment.state().answer().ifPresent(last -> {
            known.addAll(last.value().with());
            known.addAll(last.value().without());
        });
        assess(study, known);
    }

    /** Takes no step from an earlier result. It is also the way to try again after a failure. */
    void assessAfresh() {
        workspace.snapshot().study().ifPresent(study -> assess(study, List.of()));
    }

    private void assess(Study study, List<StepReserves> known) {
        assessment.clear();
        Solver solver = workspace.runs().solver();
        chosen().ifPresent(outage -> assessment.start(
                study,
                onStep -> solver.marginBatches(-1, onStep, each -> new Assessor(study, outage).assess(known, each))));
    }

    /** Adds a request, and chooses it. */
    void request(String equipment, Period period) {
        long key = workspace.newKey();
        workspace.change(
                (file, scenario) -> {
                    Study study = file.outcome(scenario).orThrow();
                    Set<String> taken =
                            study.planning().outages().stream().map(Outage::id).collect(Collectors.toSet());
                    String id = IntStream.iterate(1, number -> number + 1)
                            .mapToObj(number -> "R" + number)
                            .filter(each -> !taken.contains(each))
                            .findFirst()
                            .orElseThrow();
                    Row row = new Row(
                            key,
                            Map.of(
                                    "id",
                                    id,
                                    "equipment",
                                    equipment,
                                    "kind",
                                    "out",
                                    "start",
                                    study.format(period.start()),
                                    "end",
                                    study.format(period.end()),
                                    "status",
                                    "requested"));
                    file.apply(
                            scenario,
                            Batch.of(
                                    Message.of("outages.requestLabel", equipment), new Edit.InsertRow("outages", row)));
                },
                () -> chosenKey.set(key));
    }

    /** An outage that shows as approved is requested again, even if its row had no status. */
    void move(Outage outage, Period period) {
        Formats formats = workspace.snapshot().formats();
        if (!period.equals(outage.period())) {
            List<Edit> edits = new ArrayList<>(List.of(
                    set(outage, "start", formats.iso(period.start())), set(outage, "end", formats.iso(period.end()))));
            if (outage.isApproved()) {
                edits.add(set(outage, OutageStatus.REQUESTED));
            }
            workspace.apply(new Batch(Message.of("outages.moveLabel", outage.label()), edits));
        }
    }

    /** Decides on the outage as it is once the times that are being typed are stored. An approval may ask first. */
    void decide(Outage outage, OutageStatus status) {
        workspace.commitEditors();
        workspace.change(
                (file, scenario) -> {},
                () -> outages().stream()
                        .filter(now -> now.isSameRow(outage) && now.status() != status)
                        .findFirst()
                        .ifPresent(now -> {
                            if (status == OutageStatus.APPROVED) {
                                approve(now);
                            } else {
                                setStatus(now, status);
                            }
                        }));
    }

    private void approve(Outage outage) {
        Snapshot judged = workspace.snapshot();
        List<String> doubts = ApprovalDoubts.of(outage, assessment.state(), judged);
        if (doubts.isEmpty()) {
            setStatus(outage, OutageStatus.APPROVED);
            return;
        }
        workspace.ask(new Question(
                Messages.text("outages.approveTitle", outage.label()),
                String.join("\n", doubts),
                Messages.text("outages.approveAnyway"),
                () -> {
                    // Another program may have changed the study while the question was open.
                    if (workspace.snapshot().study().equals(judged.study())) {
                        setStatus(outage, OutageStatus.APPROVED);
                    } else {
                        decide(outage, OutageStatus.APPROVED);
                    }
                }));
    }

    private void setStatus(Outage outage, OutageStatus status) {
        workspace.apply(Batch.of(Message.of("outages.statusLabel", outage.label()), set(outage, status)));
    }

    void delete(Outage outage) {
        workspace.apply(Batch.of(
                Message.of("outages.deleteLabel", outage.label()),
                new Edit.DeleteRow("outages", outage.place().rowKey())));
    }

    private static Edit set(Outage outage, OutageStatus status) {
        return set(outage, "status", status.name().toLowerCase(Locale.ROOT));
    }

    private static Edit set(Outage outage, String column, String text) {
        return new Edit.SetCell("outages", outage.place().rowKey(), column, text);
    }
}
