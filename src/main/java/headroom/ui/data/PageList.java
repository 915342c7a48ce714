package headroom.ui.data;

import static headroom.message.Messages.text;

import headroom.study.Cells;
import headroom.table.Schema;
import headroom.table.StabilitySchema;
import headroom.ui.data.edit.CellText;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.Bind;
import headroom.ui.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The forms and tables, in groups, each with its number of rows or of problems. FX thread. */
public final class PageList extends VBox {
    private static final List<List<String>> GROUPS = List.of(
            List.of("study", "study steps series"),
            List.of("generation", "plants configurations units resources pumps batteries"),
            List.of("security", "reserves limits topology contingencies stability_zones actions effects"),
            List.of("grid", "zones links equipment"),
            List.of("water", "reservoirs level_curves tailwater_curves rivers spillways"),
            List.of(
                    "operation",
                    "outages requests holidays decisions import_names overrides guideline programmed_actions past_flows horizons weather"),
            List.of("network", "buses lines transformers"),
            List.of("simulation", String.join(" ", StabilitySchema.TABLE_NAMES)));

    private final Map<String, ToggleButton> buttons = new HashMap<>();
    private final Map<String, Label> badges = new HashMap<>();
    private final ToggleGroup group = new ToggleGroup();

    /** A table that no group names comes last. The stored network is not for reading, and has no page. */
    void build(Consumer<String> open) {
        for (List<String> each : GROUPS) {
            getChildren().add(Widgets.label(text("data.pages." + each.get(0)), "page-group"));
            Cells.words(each.get(1)).forEach(page -> add(page, open));
        }
        Schema.TABLES.stream()
                .filter(table ->
                        !buttons.containsKey(table.name()) && !table.name().equals(Schema.NETWORK))
                .forEach(table -> add(table.name(), open));
        group.selectedToggleProperty().subscribe((before, now) -> {
            if (now == null) {
                before.setSelected(true);
            } else if (((ToggleButton) now).isFocused()) {
                open.accept(now.getUserData().toString());
            }
        });
    }

    static String title(String page) {
        return CellText.wording(page, "data.page." + page, "schema." + page);
    }

    /** @param scroll the one that this list is in */
    void select(String page, ScrollPane scroll) {
        Optional.ofNullable(buttons.get(page))
                .filter(button -> !button.isSelected())
                .ifPresent(button -> {
                    button.setSelected(true);
                    Widgets.bringIntoSight(scroll, button);
                });
    }

    void showBadges(Function<String, StatusMessage> badgeOfPage) {
        badges.forEach((page, label) -> Bind.showSigned(label, badgeOfPage.apply(page)));
    }

    private void add(String page, Consumer<String> open) {
        ToggleButton button = Widgets.named("tab-" + page, new ToggleButton(title(page)));
        button.getStyleClass().setAll("page-tab");
        button.setMaxWidth(Double.MAX_VALUE);
        button.setToggleGroup(group);
        button.setUserData(page);
        button.setOnAction(event -> open.accept(page));
        Label badge = Widgets.label("", "badge");
        badge.setMouseTransparent(true);
        StackPane.setAlignment(badge, Pos.CENTER_RIGHT);
        buttons.put(page, button);
        badges.put(page, badge);
        getChildren().add(new StackPane(button, badge));
    }
}
