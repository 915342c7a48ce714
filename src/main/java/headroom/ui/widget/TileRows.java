package headroom.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tiles of one size across the whole width, in as few rows as leave each room for its text. FX thread. */
public final class TileRows extends Pane {
    private static final double GAP_PIXELS = 6;
    private static final double LEAST_TILE_PIXELS = 120;
    /** So that one or two tiles do not stretch across the window. */
    private static final int FEWEST_COLUMNS = 5;

    /**
     * Each tile's node takes the id of this pane, a hyphen and the tile's id. The nodes stay while the ids do, and so
     * does the focus.
     *
     * @param onChoose given the id of a tile that is clicked
     */
    public void show(List<Tile> tiles, Consumer<String> onChoose) {
        List<String> ids = tiles.stream().map(tile -> getId() + "-" + tile.id()).toList();
        if (!ids.equals(getChildren().stream().map(Node::getId).toList())) {
            getChildren().clear();
            tiles.forEach(tile -> getChildren().add(new TileBox(() -> onChoose.accept(tile.id()))));
        }
        for (int index = 0; index < tiles.size(); index++) {
            Widgets.named(ids.get(index), (TileBox) getChildren().get(index)).show(tiles.get(index));
        }
    }

    public void outline(String id) {
        PseudoClass chosen = PseudoClass.getPseudoClass("chosen");
        getChildren()
                .forEach(box -> box.pseudoClassStateChanged(chosen, box.getId().equals(getId() + "-" + id)));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return FEWEST_COLUMNS * (LEAST_TILE_PIXELS + GAP_PIXELS);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(0, rows(width < 0 ? getWidth() : width) * (tileHeight() + GAP_PIXELS) - GAP_PIXELS);
    }

    @Override
    protected void layoutChildren() {
        List<Node> tiles = getChildren();
        int columns = Math.max(FEWEST_COLUMNS, (int) Math.ceil(tiles.size() / Math.max(1.0, rows(getWidth()))));
        double pitch = (getWidth() + GAP_PIXELS) / columns;
        double height = tileHeight();
        for (int i = 0; i < tiles.size(); i++) {
            int row = i / columns;
            double left = snapPositionX(i % columns * pitch);
            double right = snapPositionX((i % columns + 1) * pitch - GAP_PIXELS);
            tiles.get(i).resizeRelocate(left, row * (height + GAP_PIXELS), right - left, height);
        }
    }

    private int rows(double width) {
        double fitting = Math.floor((width + GAP_PIXELS) / (LEAST_TILE_PIXELS + GAP_PIXELS));
        return (int) Math.ceil(getChildren().size() / Math.max(FEWEST_COLUMNS, fitting));
    }

    private double tileHeight() {
        DoubleStream heights = getChildren().stream().mapToDouble(tile -> tile.prefHeight(-1));
        return snapSizeY(heights.max().orElse(0));
    }

    private static final class TileBox extends VBox {
        private final FontIcon icon = new FontIcon();
        private final Label name = Widgets.styled(new Label("", icon), "strong");
        private final Label figure = Widgets.label("", "figure");
        private final List<Label> notes =
                Stream.generate(() -> Widgets.label("", "note")).limit(3).toList();

        TileBox(Runnable action) {
            setFocusTraversable(true);
            setAccessibleRole(AccessibleRole.BUTTON);
            setOnMouseClicked(event -> action.run());
            setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                    action.run();
                }
            });
            getStyleClass().add("reserve-tile");
            name.setContentDisplay(ContentDisplay.RIGHT);
            getChildren().addAll(name, figure);
            getChildren().addAll(notes);
        }

        void show(Tile tile) {
            tile.tone().applyTo(this);
            tile.tone().applyTo(figure);
            tile.mark().applyTo(name);
            tile.lastNoteTone().applyTo(notes.get(2));
            icon.setIconCode(tile.mark().icon);
            icon.setVisible(tile.mark() != Tone.QUIET);
            name.setText(tile.name());
            figure.setText(tile.figure());
            IntStream.range(0, notes.size())
                    .forEach(line -> notes.get(line).setText(tile.notes().get(line)));
            setAccessibleText(tile.name() + ", " + tile.figure() + ", " + String.join(", ", tile.notes()));
        }
    }

    /**
     * What one tile of a {@link TileRows} says.
     *
     * @param tone of the tile and its figure
     * @param mark of the sign beside the name; there is none while it is quiet
     * @param notes three short lines under the figure
     */
    public record Tile(
            String id, String name, String figure, Tone tone, Tone mark, List<String> notes, Tone lastNoteTone) {}
}
