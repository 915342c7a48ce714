package headroom.ui.limits;

import headroom.message.Messages;
import headroom.result.LimitReading;
import headroom.study.Cells;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.editing.ListViews;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The scratch expressions, limits and topology constraints to choose from, with those in force marked. FX thread. */
final class LimitList extends VBox {
    /** Stands for a table in the entries of the scratch expressions, whose keys are their indices. */
    static final String SCRATCH = "scratch";

    /** One row of a table. */
    record Subject(String table, long key) {}

    /** @param status a word or two on its state at the step */
    private record ListedLimit(
            Subject subject, String title, String detail, String status, Tone tone, boolean inForce) {}

    private final ListView<ListedLimit> list = Widgets.named("limitList", new ListView<>());
    private final CheckBox everyRow = Widgets.named("everyRow", new CheckBox());
    private List<ListedLimit> entries = List.of();
    private Subject chosen = new Subject("", 0);
    private boolean filling;

    LimitList(Consumer<Subject> onChoose) {
        getStyleClass().addAll("panel", "limit-list");
        list.setCellFactory(view -> new LimitCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (entry != null && !filling) {
                chosen = entry.subject;
                onChoose.accept(chosen);
            }
        });
        everyRow.selectedProperty().addListener(any -> fill());
        list.heightProperty()
                .addListener((property, before, after) -> Platform.runLater(() -> ListViews.keepChoiceInSight(list)));
        getChildren().addAll(everyRow, Widgets.grow(list));
    }

    /** Returns what is now chosen: the wanted row if there is one such, or else the first in force. */
    Subject show(Tables tables, Optional<StepLimits> step, Subject wanted) {
        Optional<Set<Subject>> inForce = step.map(found -> found.inForce().stream()
                .map(place -> new Subject(place.table(), place.rowKey()))
                .collect(Collectors.toSet()));
        List<ListedLimit> all = new ArrayList<>();
        for (String table : List.of("limits", "topology")) {
            for (Row row : tables.get(table).rows()) {
                Subject subject = new Subject(table, row.key());
                Optional<LimitReading> reading = step.flatMap(found -> found.reading(table, row.key()));
                boolean holds = inForce.map(set -> set.contains(subject)).orElse(true);
                String status = reading.map(LimitList::status).orElse(holds ? "" : Messages.text("limits.notInForce"));
                all.add(new ListedLimit(
                        subject,
                        row.get("id"),
                        condition(table, row),
                        status,
                        reading.map(LimitList::tone).orElse(Tone.QUIET),
                        holds));
            }
        }
        everyRow.setText(Messages.text(
                "limits.everyRow", all.stream().filter(entry -> !entry.inForce).count()));
        for (int i = 0; i < Scratch.STARTS.size(); i++) {
            all.add(new ListedLimit(
                    new Subject(SCRATCH, i),
                    Messages.text("limits.scratch." + i),
                    Messages.text("limits.scratch.detail"),
                    "",
                    Tone.QUIET,
                    true));
        }
        entries = all;
        chosen = all.stream()
                .filter(entry -> entry.subject.equals(wanted))
                .findFirst()
                .or(() -> all.stream().filter(ListedLimit::inForce).findFirst())
                .orElseThrow()
                .subject;
        fill();
        return chosen;
    }

    static String condition(String table, Row row) {
        String when = row.get("when");
        String text = when.isEmpty()
                ? Messages.text("limits.when.none")
                : Messages.text("limits.when", String.join(", ", Cells.words(when)));
        return (table.equals("topology") ? Messages.text("limits.topologyRow", text) : text)
                + (row.get("reserves").isEmpty() ? "" : " · " + row.get("reserves"));
    }

    static Tone tone(LimitReading reading) {
        return isBroken(reading) ? Tone.DANGER : reading.binds() ? Tone.WARNING : Tone.QUIET;
    }

    static String status(LimitReading reading) {
        return Messages.text(
                isBroken(reading) ? "limits.broken" : reading.binds() ? "limits.binds" : "limits.room",
                Formats.mw(Math.abs(reading.slackMw())));
    }

    private static boolean isBroken(LimitReading reading) {
        return reading.slackMw() < -0.05;
    }

    private void fill() {
        filling = true;
        List<ListedLimit> shown = entries.stream()
                .filter(entry -> entry.inForce || everyRow.isSelected() || entry.subject.equals(chosen))
                .toList();
        if (!shown.equals(list.getItems())) {
            list.getItems().setAll(shown);
        }
        shown.stream()
                .filter(entry -> entry.subject.equals(chosen))
                .findFirst()
                .filter(entry -> !entry.equals(list.getSelectionModel().getSelectedItem()))
                .ifPresent(entry -> {
                    list.getSelectionModel().select(entry);
                    ListViews.keepChoiceInSight(list);
                });
        filling = false;
    }

    private static final class LimitCell extends ListCell<ListedLimit> {
        private final Label title = Widgets.label("", "strong");
        private final Label detail = Widgets.label("", "note");
        private final Label status = Widgets.label("", "state");
        private final VBox lines = new VBox(title, Widgets.row(detail, Widgets.spacer(), status));

        LimitCell() {
            setPrefWidth(0);
            status.setMinWidth(USE_PREF_SIZE);
            lines.setAlignment(Pos.CENTER_LEFT);
        }

        @Override
        protected void updateItem(@Nullable ListedLimit entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : lines);
            if (entry != null) {
                title.setText(entry.title);
                detail.setText(entry.detail);
                status.setText(entry.status);
                entry.tone.applyTo(status);
                lines.setOpacity(entry.inForce ? 1 : 0.65);
            }
        }
    }
}
