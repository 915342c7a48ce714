package headroom.ui.engineering.curve;

import headroom.engineering.curve.EfficiencyCurve;
import headroom.engineering.curve.UnitCurve;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen and typed on the page of unit curves. Any thread.
 *
 * @param curve absent until a file is opened
 * @param units those that the curve is for
 */
record CurveForm(
        @Nullable EfficiencyCurve curve,
        String plant,
        Set<String> units,
        String headM,
        String minM3s,
        String maxM3s,
        String splitMw) {
    /** @throws UserException if a field is wrong */
    Optional<UnitCurve> unitCurve() {
        if (curve == null) {
            return Optional.empty();
        }
        double head = number("curve.head", headM).orElse(0);
        return Optional.of(UnitCurve.of(curve, head, number("curve.minFlow", minM3s), number("curve.maxFlow", maxM3s)));
    }

    /** Gives the chosen units the curve's vertices. */
    Batch edit(Tables tables, UnitCurve unitCurve) {
        List<Edit> edits = new ArrayList<>();
        Map<String, String> cells = unitCurve.vertices().cells();
        tables.get("units").rows().stream()
                .filter(row -> units.contains(row.get("id")))
                .forEach(row ->
                        cells.forEach((column, text) -> edits.add(new Edit.SetCell("units", row.key(), column, text))));
        return new Batch(Message.of("curve.editLabel", plant), edits);
    }

    /** @throws UserException if it is neither empty nor a number */
    static OptionalDouble number(String labelKey, String typed) {
        try {
            return typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Formats.parse(typed.strip()));
        } catch (UserException e) {
            throw new UserException(Message.of("study.problem", Message.of(labelKey), e.reason()), e);
        }
    }
}
