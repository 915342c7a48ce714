package headroom.study.read;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.ExpressionException;
import headroom.expression.Linearity;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.Condition;
import headroom.study.Formula;
import headroom.study.Period;
import headroom.study.RuleParameter;
import headroom.study.Times;
import headroom.study.Value;
import headroom.study.step.Fingerprint;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads the cells of one row as the schema describes them. A bad cell is recorded and read as a stand-in, so that one
 * pass finds every problem.
 */
final class RowReader {
    private final ReadContext reading;
    private final TableSchema schema;
    private final Table table;
    private final Row row;
    private final Place place;
    private final Set<String> badColumns = new HashSet<>();
    private final Set<String> valuesRead = new HashSet<>();

    RowReader(ReadContext reading, TableSchema schema, Table table, int index) {
        this.reading = reading;
        this.schema = schema;
        this.table = table;
        this.row = table.rows().get(index);
        this.place = table.place(index, "");
    }

    Place place() {
        return place;
    }

    String raw(String column) {
        return row.get(column);
    }

    boolean has(String column) {
        return row.has(column);
    }

    /** Whether these cells were read without fault, so that comparing them means something. */
    boolean isSound(String... columns) {
        return Arrays.stream(columns).noneMatch(badColumns::contains);
    }

    void error(String column, String key, Object... arguments) {
        error(column, Message.of(key, arguments));
    }

    private void error(String column, Message cause) {
        badColumns.add(column);
        reading.problems.add(Problem.error(place.at(column), cause));
    }

    String text(String column) {
        return read(column, "", text -> text);
    }

    String nameOrId() {
        return has("name") ? raw("name") : raw("id");
    }

    double number(String column, double ifEmpty) {
        return read(column, ifEmpty, Cells::number);
    }

    double nonNegative(String column, double ifEmpty) {
        double number = number(column, ifEmpty);
        if (number < 0) {
            error(column, "study.negative", number);
        }
        return number;
    }

    boolean yesNo(String column, boolean ifEmpty) {
        return read(column, ifEmpty, Cells::yesNo);
    }

    /** In lower case; the first option if the cell is empty. */
    String choice(String column) {
        return read(column, options(column).get(0), text -> option(column, text));
    }

    <E extends Enum<E>> E choice(String column, Class<E> type) {
        return Enum.valueOf(type, choice(column).toUpperCase(Locale.ROOT));
    }

    Set<String> choices(String column) {
        return Set.copyOf(list(column, word -> option(column, word)));
    }

    String reference(String column) {
        return read(column, "", id -> reading.names.require(id, options(column)));
    }

    List<String> references(String column) {
        return list(column, id -> reading.names.require(id, options(column)));
    }

    Instant time(String column, Instant previous) {
        return read(column, Instant.EPOCH, text -> Times.parse(text, reading.timeZone, previous));
    }

    Period period() {
        Instant start = time("start", Instant.MIN);
        Instant end = time("end", start);
        if (isSound("start", "end") && !end.isAfter(start)) {
            error("end", "study.endsEarly");
        }
        warnIfRepeated("start", start);
        warnIfRepeated("end", end);
        return new Period(start, end);
    }

    /** A period has no rows around it to tell which of a repeated hour is meant. */
    private void warnIfRepeated(String column, Instant taken) {
        ZoneId zone = reading.timeZone;
        if (zone != null && has(column) && isSound(column) && Times.isRepeated(raw(column), zone)) {
            reading.warning(place.at(column), "files.repeatedHour", raw(column), Times.format(taken, zone));
        }
    }

    Value value(String column, double ifEmpty) {
        valuesRead.add(column);
        return new Value(read(column, Expr.constant(ifEmpty), this::arithmetic), place.at(column));
    }

    /** Reads the value cells that the row's record did not ask for. Empty ones are left out. */
    Map<RuleParameter, Value> parameters() {
        Map<RuleParameter, Value> parameters = new LinkedHashMap<>();
        for (Column column : schema.columns()) {
            if (column.type() == ColumnType.VALUE && !valuesRead.contains(column.name())) {
                parameters.put(new RuleParameter(table.name(), raw("id"), column.name()), value(column.name(), 0));
            }
        }
        parameters.keySet().removeIf(cell -> !has(cell.column()));
        return parameters;
    }

    /** A cost, or 0 if the study switches its term off. */
    Value cost(String column, String term) {
        Value cost = value(column, 0);
        return counts(term) ? cost : new Value(Expr.ZERO, cost.place());
    }

    boolean counts(String costTerm) {
        return !reading.ignoredCosts.contains(costTerm);
    }

    Value value(String column, Value ifEmpty) {
        return has(column) ? value(column, 0) : ifEmpty;
    }

    /** An empty cell is 0. Of the bare names, only those given may stand in it. */
    Formula formula(String column, Term... bareNames) {
        Expr tree = read(column, Expr.ZERO, text -> {
            Expr parsed = reading.parse(text);
            Set<Term> checked = new HashSet<>();
            parsed.forEachNode(node -> {
                if (node.op() == Op.TERM && checked.add(node.term())) {
                    checkTerm(node, column, List.of(bareNames));
                }
            });
            Linearity.check(parsed, term -> !term.isStepData());
            return parsed;
        });
        return new Formula(raw(column), tree, Collections.unmodifiableSet(tree.terms()), place.at(column));
    }

    Condition condition() {
        Fingerprint cells = new Fingerprint().addCells(row, schema.columnNames()::contains);
        String fingerprint = cells.add(row.key()).text();
        return new Condition(Set.copyOf(references("when")), Set.copyOf(references("reserves")), place, fingerprint);
    }

    <T> T read(String column, T standIn, Function<String, T> parse) {
        if (!has(column)) {
            if (Schema.cell(schema, row, column).filter(Column::required).isPresent()) {
                badColumns.add(column);
                // A column that is missing altogether is reported once, for the table.
                if (table.columns().contains(column)) {
                    error(column, "study.empty");
                }
            }
            return standIn;
        }
        return attempt(column, raw(column), parse).orElse(standIn);
    }

    private <T> Optional<T> attempt(String column, String text, Function<String, T> parse) {
        try {
            return Optional.of(parse.apply(text));
        } catch (UserException e) {
            error(column, e.reason());
            return Optional.empty();
        }
    }

    private List<String> list(String column, Function<String, String> parse) {
        return Cells.words(text(column)).stream()
                .flatMap(word -> attempt(column, word, parse).stream())
                .toList();
    }

    private List<String> options(String column) {
        return Schema.cell(schema, row, column).orElseThrow().options();
    }

    private String option(String column, String text) {
        String word = text.toLowerCase(Locale.ROOT).replace("≤", "<=").replace("≥", ">=");
        if (!options(column).contains(word)) {
            throw new UserException("study.notAChoice", Cells.excerpt(text), String.join(", ", options(column)));
        }
        return word;
    }

    private Expr arithmetic(String text) {
        OptionalDouble number = Cells.numberIfAny(text);
        if (number.isPresent()) {
            return Expr.constant(number.getAsDouble());
        }
        Expr tree = reading.parse(text);
        for (Term term : tree.terms()) {
            if (!term.function().isEmpty() && !term.function().equals("series")) {
                throw new UserException("study.termInValue", term);
            }
            if (!reading.names.of("series").contains(term.name())) {
                Message cause = Message.of("study.notAValue", Cells.excerpt(term.name()));
                throw new UserException(DefinedIds.withSuggestion(cause, term.name(), reading.names.of("series")));
            }
        }
        Linearity.check(tree, term -> false);
        return tree;
    }

    private void checkTerm(Expr node, String column, List<Term> bareNames) {
        Term term = node.term();
        try {
            if (!term.function().isEmpty()) {
                List<String> tables = Schema.tablesOfTerm(term.function());
                if (tables.isEmpty()) {
                    throw new UserException("study.unknownFunction", term.function());
                }
                reading.names.require(term.name(), tables);
            } else if (!bareNames.contains(term)) {
                boolean special = List.of(Term.WORST, Term.SECOND, Term.PTRANS).contains(term);
                String bare = reading.names.of("series").contains(term.name()) ? "study.bareSeries" : "study.bareName";
                throw new UserException(special ? "study.misplaced." + term : bare, Cells.excerpt(term.name()));
            }
        } catch (UserException e) {
            error(column, new ExpressionException(node.origin().start(), e.reason()).reason());
        }
    }
}
