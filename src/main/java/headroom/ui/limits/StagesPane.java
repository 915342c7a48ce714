package headroom.ui.limits;

import atlantafx.base.theme.Styles;
import headroom.expression.Span;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.explain.LinearRows;
import headroom.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** A tree as written beside the same tree at a chosen stage, with their counts and a search. FX thread. */
final class StagesPane extends VBox {
    private static final double SIDE_WIDTH = 230;
    private static final int ROW_CHARACTERS = 46;

    private final TreePane before;
    private final TreePane after;
    private final ListView<LinearRows.RowText> rows = Widgets.named("linearRows", new ListView<>());
    private final Label beforeCounts = Widgets.named("beforeCounts", Widgets.label("", "note"));
    private final Label afterCounts = Widgets.named("afterCounts", Widgets.label("", "note"));
    private final Label afterTitle = Widgets.label("", "card-title");
    private final Label detail = Widgets.named("nodeDetail", Widgets.label("", "note"));
    private final TextField search = Widgets.searchField("treeSearch");
    private final Label found = Widgets.named("found", Widgets.label("", "note"));
    private final List<Runnable> matches = new ArrayList<>();
    private @Nullable Analysis analysis;
    private Stage stage = Stage.PRUNED;
    private Analysis.@Nullable Forest written;
    private int match;

    /** @param onPick told where in the text a picked node stands */
    StagesPane(Consumer<Span> onPick) {
        super(6);
        Consumer<LimitNode> pick = node -> {
            detail.setText(node.description());
            onPick.accept(node.origin());
        };
        before = Widgets.named("beforeTree", new TreePane(pick));
        after = Widgets.named("afterTree", new TreePane(pick));
        rows.setCellFactory(view -> new RowLine());
        rows.getStyleClass().add("linear-rows");
        rows.setFixedCellSize(21);
        search.setPromptText(Messages.text("limits.search"));
        search.setPrefColumnCount(14);
        search.textProperty().addListener(any -> search(true));
        search.setOnAction(event -> reveal(match + 1));
        Label beforeTitle = Widgets.label(Messages.text("limits.asWritten"), "card-title");
        HBox sides = new HBox(
                10, side(beforeTitle, beforeCounts, before), side(afterTitle, afterCounts, new StackPane(after, rows)));
        sides.setMinHeight(0);
        detail.setMinHeight(USE_PREF_SIZE);
        detail.setPadding(new Insets(0, 0, 3, 2));
        getChildren().addAll(Widgets.row(picker(), Widgets.spacer(), found, search), Widgets.grow(sides), detail);
    }

    void show(Analysis shown) {
        analysis = shown;
        Analysis.Forest left = shown.before(stage);
        Analysis.Forest right = shown.after(stage);
        if (!left.equals(written)) {
            written = left;
            before.show(left);
        }
        // A diagram is drawn whole, so the larger tree gets more of the room.
        ((Region) before.getParent())
                .setPrefWidth(
                        before.isDiagram() && stage != Stage.ROWS && left.depth() > right.depth() + 1
                                ? 2 * SIDE_WIDTH
                                : SIDE_WIDTH);
        beforeCounts.setText(counts(left));
        afterTitle.setText(stage.title());
        rows.setVisible(stage == Stage.ROWS);
        after.setVisible(stage != Stage.ROWS);
        if (stage == Stage.ROWS) {
            LinearRows linear = shown.rows();
            rows.getItems()
                    .setAll(linear.lines().stream().flatMap(StagesPane::folded).toList());
            afterCounts.setText(
                    Messages.text("limits.rowCounts", linear.rows(), linear.continuous(), linear.binaries()));
        } else {
            after.show(right);
            afterCounts.setText(counts(right));
        }
        detail.setText(stage.help() + " " + Messages.text(shown.point() == null ? "limits.key" : "limits.keyLit"));
        search(false);
    }

    private HBox picker() {
        HBox picker = new HBox();
        ToggleGroup group = new ToggleGroup();
        for (Stage each : Stage.values()) {
            ToggleButton button = Widgets.named("tab-" + each.id(), new ToggleButton(each.title()));
            button.getStyleClass()
                    .add(
                            each == Stage.PARSED
                                    ? Styles.LEFT_PILL
                                    : each == Stage.ROWS ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setTooltip(new Tooltip(each.help()));
            button.setMinWidth(USE_PREF_SIZE);
            button.setToggleGroup(group);
            button.setSelected(each == stage);
            button.setUserData(each);
            picker.getChildren().add(button);
        }
        group.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            } else if (now.getUserData() != stage) {
                stage = (Stage) now.getUserData();
                Optional.ofNullable(analysis).ifPresent(this::show);
            }
        });
        return picker;
    }

    private void search(boolean jump) {
        String query = search.getText().strip();
        matches.clear();
        before.mark(query).forEach(node -> matches.add(() -> before.reveal(node)));
        if (stage != Stage.ROWS) {
            after.mark(query).forEach(node -> matches.add(() -> after.reveal(node)));
        } else if (!query.isEmpty()) {
            rows.getItems().stream()
                    .filter(line -> line.text().toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT)))
                    .forEach(line -> matches.add(() -> {
                        rows.getSelectionModel().select(line);
                        rows.scrollTo(line);
                    }));
        }
        match = -1;
        found.setText(query.isEmpty() ? "" : Messages.text("limits.found", matches.size()));
        if (jump) {
            reveal(0);
        }
    }

    private void reveal(int index) {
        if (!matches.isEmpty()) {
            match = index % matches.size();
            found.setText(Messages.text("limits.match", match + 1, matches.size()));
            matches.get(match).run();
        }
    }

    /** A long row goes on over several lines, each of one height, which keeps the list quick. */
    private static Stream<LinearRows.RowText> folded(LinearRows.RowText row) {
        List<LinearRows.RowText> lines = new ArrayList<>();
        for (String text :
                WordUtils.wrap(row.text(), ROW_CHARACTERS, "\n", false).lines().toList()) {
            lines.add(new LinearRows.RowText(lines.isEmpty() ? row.role() : Message.of("study.plain", ""), text));
        }
        return lines.stream();
    }

    private static String counts(Analysis.Forest forest) {
        return Messages.text("limits.counts", forest.nodes(), forest.depth(), forest.binaries());
    }

    private static VBox side(Label title, Label counts, Region tree) {
        tree.setMinSize(0, 0);
        VBox side = Widgets.styled(new VBox(Widgets.row(title, Widgets.spacer(), counts), Widgets.grow(tree)), "panel");
        side.setPrefWidth(SIDE_WIDTH);
        side.setMinSize(0, 0);
        return Widgets.grow(side);
    }

    private static final class RowLine extends ListCell<LinearRows.RowText> {
        private final Label role = Widgets.label("", "note", "role");
        private final Label text = new Label();
        private final HBox line = Widgets.row(role, text);

        RowLine() {
            setPrefWidth(0);
            text.setMnemonicParsing(false);
        }

        @Override
        protected void updateItem(LinearRows.@Nullable RowText row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : line);
            if (row != null) {
                role.setText(row.role().text());
                text.setText(row.text());
            }
        }
    }
}
