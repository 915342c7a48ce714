package headroom.study.read;

import headroom.expression.Expr;
import headroom.expression.Parser;
import headroom.study.RuleParameter;
import headroom.study.Value;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the rows of one study share while they are read: its names, its time zone and the problems so far. */
final class ReadContext {
    final Tables tables;
    final List<Problem> problems = new ArrayList<>();
    final Map<RuleParameter, Value> parameters = new LinkedHashMap<>();
    final DefinedIds names;

    @Nullable
    ZoneId timeZone;

    Set<String> ignoredCosts = Set.of();

    private final Map<String, Expr> parsed = new HashMap<>();

    ReadContext(Tables tables) {
        this.tables = tables;
        this.names = new DefinedIds(tables, problems);
    }

    List<RowReader> rows(String tableName) {
        Table table = tables.get(tableName);
        TableSchema schema = Schema.table(tableName).orElseThrow();
        return IntStream.range(0, table.rows().size())
                .mapToObj(i -> new RowReader(this, schema, table, i))
                .toList();
    }

    <T> List<T> list(String table, Function<RowReader, T> read) {
        return rows(table).stream().map(read).toList();
    }

    <T> Map<String, T> byId(String table, Function<RowReader, T> read) {
        Map<String, T> records = new LinkedHashMap<>();
        for (RowReader row : rows(table)) {
            records.putIfAbsent(row.raw("id"), read.apply(row));
            parameters.putAll(row.parameters());
        }
        return Collections.unmodifiableMap(records);
    }

    /** Equal cells share one tree. */
    Expr parse(String text) {
        return parsed.computeIfAbsent(text, Parser::parse);
    }

    void error(Place place, String key, Object... arguments) {
        problems.add(Problem.error(place, key, arguments));
    }

    void warning(Place place, String key, Object... arguments) {
        problems.add(Problem.warning(place, key, arguments));
    }

    boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    void requireSound() {
        if (hasErrors()) {
            throw new InvalidStudyException(problems);
        }
    }
}
