package headroom.ui.data;

import headroom.table.Tables;
import headroom.ui.data.edit.NewRows;
import headroom.ui.workspace.Snapshot;
import java.util.Locale;

/** The steps that lead from an empty study to its first result, in order. */
enum SetupStep {
    ZONE,
    LOAD,
    PLANT,
    UNIT,
    CONTINGENCY,
    RESERVE,
    ERRORS,
    RUN;

    /** Of its name. Its advice and its button add {@code .advice} and {@code .button}. */
    String messageKey() {
        return "data.guide." + name().toLowerCase(Locale.ROOT);
    }

    boolean isDone(Snapshot snapshot) {
        Tables tables = snapshot.tables();
        return switch (this) {
            case ZONE -> !tables.get("zones").rows().isEmpty();
            case LOAD ->
                tables.get("zones").rows().stream()
                        .anyMatch(zone -> !zone.get("load_mw").isEmpty());
            case PLANT -> !tables.get("plants").rows().isEmpty();
            case UNIT -> !tables.get("units").rows().isEmpty();
            case CONTINGENCY ->
                UNIT.isDone(snapshot) && NewRows.unitsInNoContingency(tables).isEmpty();
            case RESERVE -> !tables.get("reserves").rows().isEmpty();
            case ERRORS -> snapshot.study().isPresent();
            case RUN ->
                !snapshot.results().reserves().isEmpty()
                        || snapshot.results().schedule().isPresent();
        };
    }
}
