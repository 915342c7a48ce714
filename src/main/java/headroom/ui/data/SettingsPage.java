package headroom.ui.data;

import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;

/** The study's settings as a form. FX thread. */
final class SettingsPage implements FormPage {
    private final DataModel model;
    private final Form form;
    private final Map<String, Long> spareKeys = new HashMap<>();

    SettingsPage(DataModel model) {
        this.model = model;
        form = new Form(
                model,
                Schema.SETTINGS,
                List.of(
                        new Form.Group("study", "name time_zone load_centre"),
                        new Form.Group("frequency", "sfc_up_mw sfc_down_mw sfc_total_mw pfc_mw worst_limit_mw"),
                        new Form.Group("costs", "yield_cost ignored_costs")));
        model.whileShown(form, this::refresh);
    }

    @Override
    public Node root() {
        return form;
    }

    @Override
    public boolean reveal(Place place) {
        // The one fault of the whole table is a missing load centre.
        String setting = place.row() == 0
                ? "load_centre"
                : model.sheet("study")
                        .row(place.rowKey())
                        .map(SettingsPage::setting)
                        .orElse("");
        form.focus(setting);
        return form.fields().containsKey(setting) && !place.column().equals("key");
    }

    private void refresh() {
        TableState sheet = model.sheet("study");
        form.fields().forEach((setting, field) -> {
            Row row = sheet.rows().stream()
                    .filter(each -> setting(each).equals(setting))
                    .findFirst()
                    .orElseGet(() -> new Row(
                            spareKeys.computeIfAbsent(
                                    setting, any -> model.workspace().newKey()),
                            Map.of("key", setting)));
            field.show(sheet, row, "value");
        });
    }

    private static String setting(Row row) {
        return row.get("key").toLowerCase(Locale.ROOT);
    }
}
