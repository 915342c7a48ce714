package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Place;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what uses the things that are about to be deleted, and asks whether to go on. FX thread. */
final class InUsePanel extends VBox {
    private static final int MOST_LINKS = 12;
    private static final int MOST_IDS = 5;

    private final DataModel model;

    InUsePanel(DataModel model) {
        this.model = model;
        setId("inUse");
        getStyleClass().add("banner");
        setMinHeight(USE_PREF_SIZE);
        Tone.WARNING.applyTo(this);
        Widgets.show(this, false);
        model.inUse().addListener((property, before, now) -> {
            Widgets.show(this, now.isPresent());
            now.ifPresent(this::show);
        });
    }

    private void show(DataModel.InUse asked) {
        FlowPane links = new FlowPane(16, 2);
        asked.usesByScenario()
                .forEach((scenario, places) -> places.stream()
                        .limit(MOST_LINKS - links.getChildren().size())
                        .forEach(place -> links.getChildren().add(link(scenario, place))));
        int uses = asked.usesByScenario().values().stream().mapToInt(List::size).sum();
        if (uses > MOST_LINKS) {
            links.getChildren().add(Widgets.label(Messages.text("data.andMore", uses - MOST_LINKS), "muted"));
        }
        String ids = asked.ids().stream().limit(MOST_IDS).collect(Collectors.joining(", "))
                + (asked.ids().size() > MOST_IDS ? "…" : "");
        Label question = Widgets.paragraph(Messages.text("data.inUse", ids, uses), "strong");
        question.setMnemonicParsing(false);
        Runnable dismiss = () -> model.inUse().set(Optional.empty());
        Button anyway = Widgets.button(
                "deleteAnyway",
                Messages.text("data.deleteAnyway"),
                Feather.TRASH_2,
                () -> {
                    dismiss.run();
                    model.workspace().apply(asked.deletion());
                },
                Styles.SMALL,
                Styles.DANGER,
                Styles.BUTTON_OUTLINED);
        Button keep = Widgets.button("keep", Messages.text("data.keep"), Feather.X, dismiss, Styles.SMALL);
        getChildren()
                .setAll(
                        Widgets.row(new FontIcon(Tone.WARNING.icon()), question, Widgets.spacer(), keep, anyway),
                        links);
    }

    private Hyperlink link(String scenario, Place place) {
        Workspace workspace = model.workspace();
        boolean here = scenario.equals(workspace.snapshot().scenario());
        return Widgets.link(here ? place.text() : Messages.text("data.inScenario", place.text(), scenario), () -> {
            if (!here) {
                workspace.switchTo(scenario);
            }
            workspace.query((file, present) -> present, present -> workspace.navigate(new Target.StudyCell(place)));
        });
    }
}
