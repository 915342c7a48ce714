package headroom.ui.data;

import headroom.message.Messages;
import headroom.study.Cells;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.TableSchema;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The forms and tables, in groups, each with its number of rows or of problems. FX thread. */
final class PageList extends VBox {
    static final String CONFIGURATIONS = "configurations";

    private static final List<List<String>> GROUPS = List.of(
            List.of("study", "study steps series"),
            List.of("generation", "plants configurations units resources"),
            List.of("security", "reserves limits topology contingencies stability_zones actions effects"),
            List.of("grid", "zones links equipment buses lines transformers"),
            List.of("water", "reservoirs rivers spillways past_flows"),
            List.of("operation", "outages overrides guideline programmed_actions horizons weather"));

    private final Map<String, ToggleButton> buttons = new LinkedHashMap<>();
    private final Map<String, Label> badges = new HashMap<>();
    private final ToggleGroup group = new ToggleGroup();
    private final Consumer<String> onChoose;

    PageList(Consumer<String> onChoose) {
        this.onChoose = onChoose;
        getStyleClass().add("page-list");
        for (List<String> each : GROUPS) {
            getChildren().add(Widgets.label(Messages.text("data.pages." + each.get(0)), "page-group"));
            Cells.words(each.get(1)).forEach(this::add);
        }
        Schema.TABLES.stream()
                .map(TableSchema::name)
                .filter(name -> !buttons.containsKey(name))
                .forEach(this::add);
        group.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            } else if (((ToggleButton) now).isFocused()) {
                onChoose.accept(now.getUserData().toString());
            }
        });
    }

    static String title(String page) {
        return Stream.of("data.page." + page, "schema." + page)
                .filter(Messages::has)
                .findFirst()
                .map(Messages::text)
                .orElse(page);
    }

    void select(String page) {
        Optional.ofNullable(buttons.get(page)).ifPresent(button -> button.setSelected(true));
    }

    void show(Snapshot snapshot) {
        Map<String, List<Problem>> problems = snapshot.problems().stream()
                .collect(Collectors.groupingBy(problem -> problem.place().table()));
        badges.forEach((table, badge) -> {
            List<Problem> own = problems.getOrDefault(table, List.of());
            int rows = table.equals("study")
                    ? 0
                    : snapshot.tables().get(table).rows().size();
            Tone tone = own.isEmpty() ? Tone.QUIET : own.get(0).isError() ? Tone.DANGER : Tone.WARNING;
            tone.applyTo(badge);
            badge.setGraphic(own.isEmpty() ? null : new FontIcon(tone.icon()));
            badge.setText(
                    own.isEmpty() && rows == 0 ? "" : Messages.text("data.count", own.isEmpty() ? rows : own.size()));
        });
    }

    private void add(String page) {
        ToggleButton button = Widgets.named("tab-" + page, new ToggleButton(title(page)));
        button.getStyleClass().setAll("page-tab");
        button.setMaxWidth(Double.MAX_VALUE);
        button.setToggleGroup(group);
        button.setUserData(page);
        button.setOnAction(event -> onChoose.accept(page));
        Label badge = Widgets.label("", "badge");
        badge.setMouseTransparent(true);
        StackPane.setAlignment(badge, Pos.CENTER_RIGHT);
        buttons.put(page, button);
        badges.put(page, badge);
        getChildren().add(new StackPane(button, badge));
    }
}
