package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.network.security.OverloadLimit;
import headroom.run.solve.SecurePlan;
import headroom.study.Period;
import headroom.ui.figure.SecurityFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SheetColumns;
import headroom.ui.figure.StatusMessage;
import headroom.ui.network.NetworkRuns.SecureOffer;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The search for a secure schedule, and what it found, which the user may keep. FX thread. */
final class SecurePlanViewModel {
    /** Whether it is running, or has something to say. */
    final BooleanProperty open = new SimpleBooleanProperty();

    final BooleanProperty running = new SimpleBooleanProperty();
    final BooleanProperty canAccept = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Optional<SecurePlanSheets>> found = new SimpleObjectProperty<>(Optional.empty());
    final NetworkRuns runs;

    record SecurePlanSheets(String cost, StatusMessage warnings, Sheet limits, Sheet left) {}

    SecurePlanViewModel(NetworkRuns runs) {
        this.runs = runs;
    }

    void refresh(Snapshot snapshot) {
        BackgroundSolve.SolveState<SecureOffer> state = runs.securing.state();
        Optional<SecurePlan> plan = state.answer().map(answer -> answer.value().plan());
        boolean outdated =
                state.answer().filter(answer -> answer.isOutdated(snapshot)).isPresent();
        running.set(state.done().isPresent());
        open.set(running.get() || plan.isPresent() || !state.failure().isEmpty());
        // A schedule that is still running would replace this one.
        boolean scheduling =
                runs.queue.queue().stream().anyMatch(run -> run.kind().isSchedule());
        canAccept.set(plan.filter(SecurePlan::whole).isPresent() && !outdated && !scheduling);
        found.set(state.answer()
                .filter(answer -> answer.value().plan().whole())
                .map(answer -> sheets(answer.value(), outdated)));
        if (running.get()) {
            status.set(new StatusMessage(
                    Tone.INFO, runs.securingNote().map(Message::text).orElse(text("flows.starting"))));
        } else if (plan.isEmpty()) {
            status.set(new StatusMessage(Tone.DANGER, state.failure()));
        } else if (outdated) {
            status.set(new StatusMessage(Tone.OUTDATED, text("flows.planOutdated")));
        } else {
            boolean emergency = state.answer().orElseThrow().value().emergency();
            String verdict = plan.get().verdict().text() + (emergency ? " " + text("flows.byEmergency") : "");
            status.set(new StatusMessage(plan.get().isSecure() ? Tone.QUIET : Tone.DANGER, verdict));
        }
    }

    private static SecurePlanSheets sheets(SecureOffer offer, boolean outdated) {
        SecurePlan plan = offer.plan();
        double cost = plan.schedule().assessment().cost();
        List<String> ids = OverloadLimit.ids(offer.tables(), plan.limits());
        Sheet limits = new SheetColumns<Integer>()
                .words("flows.limitId", 2.4, ids::get)
                .words(
                        "flows.removes",
                        2.2,
                        i -> plan.limits().get(i).overload().message().text())
                .words(
                        "flows.limit",
                        3.4,
                        i -> LimitOfferViewModel.inequality(plan.limits().get(i)))
                .words(
                        "flows.whileOut",
                        1,
                        i -> String.join(" ", plan.limits().get(i).when()))
                .sheet(
                        text("flows.newLimits"),
                        IntStream.range(0, ids.size()).boxed().toList(),
                        text("flows.noNewLimits"));
        Sheet left = new SheetColumns<SecurePlan.Unresolved>()
                .words("flows.worstAt", 1, SecurePlan.Unresolved::time)
                .words("flows.finding", 3, each -> each.finding().message().text())
                .words("flows.reason", 3, each -> each.reason().text())
                .marked((line, each) -> line.in(Tone.DANGER))
                .sheet(text("flows.left"), plan.left(), text("flows.noneLeft"));
        List<Period> whole = List.of(Period.span(plan.study().steps()));
        return new SecurePlanSheets(
                text(
                        "flows.costs",
                        Formats.number(plan.costBefore()),
                        Formats.number(cost),
                        Formats.signed(cost - plan.costBefore())),
                new SecurityFigures(whole, plan.security(), period -> outdated).fewWarnings(),
                limits.outdatedIf(outdated),
                left.outdatedIf(outdated));
    }
}
