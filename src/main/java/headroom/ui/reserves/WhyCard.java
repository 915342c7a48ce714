package headroom.ui.reserves;

import static headroom.message.Messages.text;

import headroom.result.Bottleneck;
import headroom.run.solve.Job;
import headroom.study.Period;
import headroom.study.step.StepState;
import headroom.ui.figure.GridPoint;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Which limits bind, on which branch, and how many MW each holds back. FX thread. */
final class WhyCard extends VBox {
    private static final int REMEMBERED = 500;

    private final Workspace workspace;
    private final Label summary = Widgets.named("bottled", Widgets.paragraph(""));
    private final VBox reasons = new VBox(6);
    private final LatestTask work;
    private final Map<Asked, List<Bottleneck>> answers = new HashMap<>();
    /** The cursor may be on its way to another step, and each answer takes several solves. */
    private final PauseTransition rest = new PauseTransition(Duration.millis(250));

    private Optional<Asked> asked = Optional.empty();
    private @Nullable Job<List<Bottleneck>> job;
    private Runnable redraw = () -> {};

    private record Asked(String inputHash, String reserve) {}

    WhyCard(Workspace workspace) {
        this.workspace = workspace;
        work = workspace.latest();
        setId("why");
        reasons.getStyleClass().add("scrolled");
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        Widgets.label(text("margins.why"), "card-title"),
                        summary,
                        Widgets.grow(Widgets.scroll(reasons)));
    }

    void show(Snapshot snapshot, Period step, String reserve, boolean againstPlan) {
        ReserveResults results = snapshot.results().reserves(againstPlan);
        redraw = () -> show(snapshot, step, reserve, againstPlan);
        if (results.isOutdated(step) || results.figures(step, reserve).isEmpty()) {
            forgetQuestion();
            work.compute(() -> text(results.isOutdated(step) ? "margins.whyOutdated" : "margins.noDispatch"), words -> {
                summary.setText(words);
                reasons.getChildren().clear();
            });
            return;
        }
        Asked question = new Asked(results.at(step).orElseThrow().inputHash(), reserve);
        Optional<List<Bottleneck>> answer = Optional.ofNullable(answers.get(question));
        if (!asked.equals(Optional.of(question))) {
            forgetQuestion();
            if (answer.isEmpty()) {
                asked = Optional.of(question);
                rest.setOnFinished(event ->
                        ask(question, GridPoint.request(snapshot, againstPlan).state(step)));
                rest.playFromStart();
            }
        }
        work.compute(
                () -> Reason.at(
                        GridPoint.ofReserve(snapshot, step, reserve, againstPlan)
                                .orElseThrow(),
                        snapshot.tables(),
                        answer.orElse(List.of())),
                found -> draw(found, answer));
    }

    private void forgetQuestion() {
        asked = Optional.empty();
        rest.stop();
        if (job != null) {
            job.stop();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private void ask(Asked question, StepState state) {
        if (workspace.runs().isClosed()) {
            return;
        }
        Job<List<Bottleneck>> begun =
                workspace.runs().solver().bottlenecks(state, state.study().reserve(question.reserve()));
        job = begun;
        begun.result()
                .whenCompleteAsync(
                        (found, failure) -> {
                            if (!begun.wasStopped()) {
                                if (answers.size() > REMEMBERED) {
                                    answers.clear();
                                }
                                answers.put(question, failure == null ? found : List.of());
                                redraw.run();
                                Optional.ofNullable(failure).ifPresent(workspace::fail);
                            }
                        },
                        Platform::runLater);
    }

    private void draw(List<Reason> found, Optional<List<Bottleneck>> answer) {
        Optional<List<Bottleneck>> known =
                answer.filter(all -> all.stream().anyMatch(one -> one.id().isEmpty()));
        summary.setText(known.map(all -> Reason.bottledMw(all, "", ""))
                .map(mw -> mw >= 0.05
                        ? text("margins.bottledAll", Formats.mw(mw))
                        : text(found.isEmpty() ? "margins.whyNothing" : "margins.bottledNone"))
                .orElse(text(answer.isEmpty() ? "margins.bottledWorking" : "margins.bottledUnknown")));
        reasons.getChildren()
                .setAll(found.stream().map(reason -> line(reason, known)).toList());
    }

    private Node line(Reason reason, Optional<List<Bottleneck>> known) {
        Hyperlink name = Widgets.named(
                "reason-" + reason.id(), Widgets.link(reason.id(), () -> workspace.navigate(reason.target())));
        Label frees = known.map(all -> Reason.bottledMw(all, reason.table(), reason.id()))
                .map(mw -> mw > 0
                        ? Widgets.label(text("margins.frees", Formats.mw(mw)), "strong")
                        : Widgets.label(text("margins.freesNothing"), "muted"))
                .orElseGet(Label::new);
        VBox line = Widgets.styled(
                new VBox(Widgets.row(name, Widgets.spacer(), frees), Widgets.paragraph(reason.state())), "reason");
        if (!reason.branch().isEmpty()) {
            line.getChildren().add(Widgets.paragraph(text("margins.branch", reason.branch()), "note"));
        }
        return line;
    }
}
