package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A form for each kind of reserve, with what it amounts to in words. FX thread. */
final class ReservesPage implements FormPage {
    private final DataModel model;
    private final ObjectProperty<Long> chosen = new DistinctProperty<>(0L);
    private final RowList list;
    private final Form form;
    private final Label summary = Widgets.named("reserveSummary", Widgets.paragraph("", "muted"));
    private final Label title = Widgets.label("", "record-title");
    private final Node empty =
            Widgets.empty(Feather.SHIELD, Messages.text("data.noReserves"), Messages.text("data.noReserves.advice"));
    private final VBox detail;
    private final HBox root;

    ReservesPage(DataModel model) {
        this.model = model;
        form = new Form(
                model,
                Schema.table("reserves").orElseThrow(),
                List.of(
                        new Form.Group("reserve", "id direction minutes restore"),
                        new Form.Group("counts", "yield firm_only max_price uses"),
                        new Form.Group("requirement", "requirement")));
        list = new RowList(
                "reserveList",
                chosen,
                Widgets.button("addReserve", Messages.text("data.addReserve"), Feather.PLUS, this::add, Styles.SMALL));
        Button delete = Widgets.button(
                "deleteReserve",
                Messages.text("data.deleteReserve"),
                Feather.TRASH_2,
                () -> model.delete(
                        "reserves",
                        model.sheet("reserves").row(chosen.get()).stream().toList()),
                Styles.SMALL,
                Styles.FLAT);
        detail = new VBox(6, Widgets.row(title, Widgets.spacer(), delete), summary, Widgets.grow(form));
        root = new HBox(10, list, Widgets.grow(new StackPane(detail, empty)));
        model.whileShown(root, this::refresh, chosen);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public boolean reveal(Place place) {
        chosen.set(place.rowKey());
        form.focus(place.column());
        return place.column().isEmpty() || (place.row() > 0 && form.fields().containsKey(place.column()));
    }

    void add() {
        model.add("reserves", key -> reveal(new Place("reserves", 1, key, "id")));
    }

    private void refresh() {
        TableState sheet = model.sheet("reserves");
        Optional<Row> row = list.show(
                sheet,
                each -> Messages.text("data.reserveDetail", sheet.shown(each, "direction"), deadline(each)),
                sheet::hasProblem);
        detail.setVisible(row.isPresent());
        empty.setVisible(row.isEmpty());
        row.ifPresent(found -> {
            title.setText(found.get("id"));
            summary.setText(Messages.text(
                    found.get("direction").equalsIgnoreCase("down") ? "data.reserveDown" : "data.reserveUp",
                    deadline(found),
                    found.get("requirement").isEmpty() ? "0" : CellText.excerpt(found.get("requirement"))));
            form.show(sheet, found);
        });
    }

    private static String deadline(Row reserve) {
        String minutes = reserve.get("minutes");
        return Messages.text(
                minutes.isEmpty() ? "data.noDeadline" : minutes.equals("0") ? "data.atOnce" : "data.within",
                Formats.editable(minutes));
    }
}
