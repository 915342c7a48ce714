package headroom.study.read;

import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.Formula;
import headroom.study.Settings;
import headroom.study.Value;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.spelling.TimeSpelling;
import headroom.table.spelling.TimeZones;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the {@code study} table. It comes first, since the other tables' times need its zone. */
final class SettingsReader {
    private final ReadContext reading;
    private final Map<String, RowReader> byKey = new HashMap<>();

    SettingsReader(ReadContext reading) {
        this.reading = reading;
    }

    Settings settings() {
        for (RowReader row : reading.rows("study")) {
            String key = row.text("key").toLowerCase(Locale.ROOT);
            if (!key.isEmpty() && Schema.SETTINGS.column(key).isEmpty()) {
                Message cause = Message.of("study.unknownKey", Cells.excerpt(key));
                reading.problems.add(Problem.warning(
                        row.place().at("key"), DefinedIds.withSuggestion(cause, key, Schema.SETTINGS.columnNames())));
            } else if (byKey.putIfAbsent(key, row) != null && !key.isEmpty()) {
                row.error("key", "study.repeatedKey", key);
            }
        }
        reading.timeZone = given("time_zone")
                .map(row -> row.read("value", ZoneOffset.UTC, SettingsReader::zone))
                .orElse(null);
        reading.ignoredCosts =
                given("ignored_costs").map(row -> row.choices("value")).orElse(Set.of());
        return new Settings(
                given("name").map(row -> row.text("value")).orElse(Messages.text("study.untitled")),
                reading.timeZone == null ? offsetOfFirstStep() : reading.timeZone,
                loadCentre(),
                value("sfc_up_mw"),
                value("sfc_down_mw"),
                value("sfc_total_mw"),
                value(reading.ignoredCosts.contains("yield") ? "" : "yield_cost"),
                formula("pfc_mw", Term.WORST, Term.PTRANS)
                        .orElse(new Formula("", Expr.ZERO, Set.of(), Place.of("study"))),
                formula("worst_limit_mw", Term.PTRANS).orElse(null),
                given("count_placed").filter(row -> row.yesNo("value", false)).isPresent());
    }

    private String loadCentre() {
        Set<String> zones = reading.names.of("zones");
        Optional<String> named = given("load_centre").map(row -> row.reference("value"));
        if (named.isEmpty() && zones.size() > 1 && !reading.names.of("reserves").isEmpty()) {
            reading.error(Place.of("study"), "study.noLoadCentre");
        }
        return named.or(zones.stream()::findFirst).orElse("");
    }

    private ZoneId offsetOfFirstStep() {
        return reading.tables.get("steps").rows().stream()
                .findFirst()
                .flatMap(row -> TimeSpelling.of(row.get("start")))
                .<ZoneId>map(TimeSpelling::offset)
                .orElse(ZoneOffset.UTC);
    }

    private Optional<RowReader> given(String key) {
        return Optional.ofNullable(byKey.get(key)).filter(row -> row.has("value"));
    }

    private Optional<Formula> formula(String key, Term... bareNames) {
        return given(key).map(row -> row.formula("value", bareNames));
    }

    private Value value(String key) {
        return given(key).map(row -> row.value("value", 0)).orElse(new Value(Expr.ZERO, Place.of("study")));
    }

    private static ZoneId zone(String text) {
        return TimeZones.named(text).orElseThrow(() -> new UserException("study.notATimeZone", Cells.excerpt(text)));
    }
}
