package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.message.UserException;
import headroom.network.security.LimitDerivation;
import headroom.network.security.OverloadLimit;
import headroom.result.Finding;
import headroom.ui.network.DiagramViewModel.ShownCase;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workers;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The limit that would remove the overload in the diagram, offered as one edit. FX thread. */
final class LimitOfferViewModel {
    /** @param limit empty if none can be derived, and {@code advice} then says why */
    record LimitOffer(CaseFlows flows, Optional<OverloadLimit> limit, String title, String advice, String inequality) {}

    final ObjectProperty<Optional<LimitOffer>> offer = new SimpleObjectProperty<>(Optional.empty());

    private final NetworkRuns runs;
    private final ObservableValue<Optional<ShownCase>> shown;
    private final LatestTask deriving;

    LimitOfferViewModel(NetworkRuns runs, ObservableValue<Optional<ShownCase>> shown, Workers workers) {
        this.runs = runs;
        this.shown = shown;
        deriving = workers.latestTask();
        shown.subscribe(now -> offer.set(offer.get().filter(this::isOfShownCase)));
    }

    void derive() {
        shown.getValue()
                .ifPresent(found -> found.overload()
                        .ifPresent(overload -> deriving.compute(
                                () -> derived(found.flows(), overload),
                                derived -> offer.set(Optional.of(derived).filter(this::isOfShownCase)))));
    }

    void add() {
        add(false);
    }

    void addAndSchedule() {
        add(true);
    }

    void close() {
        offer.set(Optional.empty());
    }

    private void add(boolean scheduleAgain) {
        offer.get()
                .ifPresent(found -> found.limit.ifPresent(
                        limit -> runs.add(found.flows.inputs().study(), limit, scheduleAgain)));
        close();
    }

    private boolean isOfShownCase(LimitOffer found) {
        return shown.getValue().map(ShownCase::flows).equals(Optional.of(found.flows));
    }

    private static LimitOffer derived(CaseFlows flows, Finding overload) {
        String title = text("flows.limitFor", overload.element());
        try {
            OverloadLimit limit = LimitDerivation.derive(flows.step(), overload);
            String when = limit.when().isEmpty() ? "" : " " + text("flows.limitWhen", String.join(", ", limit.when()));
            return new LimitOffer(
                    flows,
                    Optional.of(limit),
                    title,
                    text("flows.limitAdvice", limit.name()) + when,
                    inequality(limit));
        } catch (UserException e) {
            return new LimitOffer(flows, Optional.empty(), title, e.reason().text(), "");
        }
    }

    static String inequality(OverloadLimit limit) {
        return limit.quantity() + " ≤ " + limit.expression();
    }
}
