package headroom.ui.widget;

import atlantafx.base.theme.Styles;
import headroom.table.Problem;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A study's problems, each a link to its cell. FX thread. */
public final class ProblemList extends ListView<Problem> {
    /** @param open called with the problem that is clicked, or chosen with Enter */
    public ProblemList(Consumer<Problem> open) {
        getStyleClass().addAll("problem-list", Styles.DENSE);
        setCellFactory(list -> {
            ListCell<Problem> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable Problem problem, boolean empty) {
                    super.updateItem(problem, empty);
                    setGraphic(problem == null ? null : line(problem, open));
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && getSelectionModel().getSelectedItem() != null) {
                open.accept(getSelectionModel().getSelectedItem());
            }
        });
    }

    private static Node line(Problem problem, Consumer<Problem> open) {
        Tone tone = problem.isError() ? Tone.DANGER : Tone.WARNING;
        Hyperlink place = Widgets.link(problem.place().text(), () -> open.accept(problem));
        place.setMinWidth(USE_PREF_SIZE);
        Label cause = Widgets.label(problem.cause().text());
        cause.setTooltip(new Tooltip(problem.cause().text()));
        HBox line = Widgets.row(new FontIcon(tone.icon), place, cause);
        tone.applyTo(line);
        return line;
    }
}
