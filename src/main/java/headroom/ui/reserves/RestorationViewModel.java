package headroom.ui.reserves;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.result.Restoration;
import headroom.result.StepReserves;
import headroom.study.Action;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.part.PeriodEdits;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.OpenStudy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The actions that restore a step, the margins after them, and the actions that are programmed there. FX thread. */
record RestorationViewModel(OpenStudy study) {
    record MarginChange(String reserve, StatusMessage before, StatusMessage after) {}

    /**
     * @param programmed the ids of the actions that are programmed at the step, each with its sentence
     * @param actions the advised actions, numbered, one to a line
     */
    record RestorationAdvice(
            Map<String, String> programmed,
            StatusMessage status,
            String actions,
            List<MarginChange> margins,
            String note) {}

    RestorationAdvice advice(ReserveStep at) {
        Map<String, String> programmed = new LinkedHashMap<>();
        at.study().programmedActions().stream()
                .filter(row -> row.period().overlaps(at.step()))
                .map(row -> at.study().action(row.action()))
                .forEach(action -> programmed.put(action.id(), text("margins.programmed", action.name())));
        Restoration found = restoration(at).orElse(null);
        if (found == null || at.isOutdated()) {
            String why = text(found == null ? "margins.notRestored" : "margins.staleRestoration");
            return new RestorationAdvice(programmed, new StatusMessage(Tone.OUTDATED, why), "", List.of(), "");
        }
        Tone tone = switch (found.status()) {
            case IMPOSSIBLE -> Tone.DANGER;
            case UNKNOWN -> Tone.WARNING;
            default -> Tone.QUIET;
        };
        List<String> names = StatusMessages.actionNames(at.study(), found.actions());
        String status = text("margins.restoration." + found.status(), names.size()) + " "
                + StatusMessages.sentences(found.notes());
        String actions = IntStream.range(0, names.size())
                .mapToObj(index -> (index + 1) + ". " + names.get(index))
                .collect(Collectors.joining("\n"));
        List<MarginChange> margins = found.marginsAfter().stream()
                .map(after -> new MarginChange(
                        after.reserve(), at.margin(after.reserve()), ReserveStep.worded(Optional.of(after))))
                .toList();
        Stream<Reserve> watched = at.study().reserves().values().stream().filter(reserve -> !reserve.restore());
        String monitored = watched.map(Reserve::id).collect(Collectors.joining(", "));
        String note = monitored.isEmpty() ? "" : text("margins.watchedOnly", monitored);
        return new RestorationAdvice(programmed, new StatusMessage(tone, status.strip()), actions, margins, note);
    }

    /** A tick for each action, set for those that are advised. What an action requires is ticked with it. */
    Map<Action, BooleanProperty> choices(ReserveStep at) {
        List<String> advised = restoration(at).map(Restoration::actions).orElse(List.of());
        Map<Action, BooleanProperty> ticks = new LinkedHashMap<>();
        Map<String, Action> all = at.study().actions();
        all.forEach((id, action) -> ticks.put(action, new SimpleBooleanProperty(advised.contains(id))));
        ticks.forEach((action, tick) -> tick.subscribe((before, ticked) -> ticks.forEach((other, otherTick) -> {
            if (ticked
                    ? action.requires().contains(other.id())
                    : other.requires().contains(action.id())) {
                otherTick.set(ticked);
            }
        })));
        return ticks;
    }

    void program(Map<Action, BooleanProperty> choices, Period period) {
        List<String> ids = choices.entrySet().stream()
                .filter(choice -> choice.getValue().get())
                .map(choice -> choice.getKey().id())
                .toList();
        Message label = Message.of("margins.programLabel", String.join(", ", ids));
        PeriodEdits.apply(study, label, edits -> ids.forEach(id -> edits.program(id, period)));
    }

    void cancel(String action, Period step) {
        PeriodEdits.apply(study, Message.of("margins.unprogramLabel", action), edits -> edits.unprogram(action, step));
    }

    private static Optional<Restoration> restoration(ReserveStep at) {
        return at.results().at(at.step()).map(StepReserves::restoration);
    }
}
