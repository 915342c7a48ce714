package headroom.ui.data.form;

import headroom.table.Schema;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.part.ViewFactory;

/** The study's settings as a form. FX thread. */
public final class SettingsController {
    public final RowForm root;

    public SettingsController(ViewFactory views, StudyEditor editor, SettingsViewModel model) {
        root = views.load("data/settings", this);
        root.bind(editor, Schema.SETTINGS, model.cells);
        views.whileShown(root, model::refresh, editor.changes);
    }
}
