package headroom.store.text;

import headroom.store.text.RawTable.RawLine;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.spelling.Ambiguities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a table of the lines of a CSV file or a sheet, and reports whatever it has to leave out. */
public final class TableShaping {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|totaux|sum|somme) ?:?");

    private final RawTable raw;
    private final String name;
    private final boolean anyShape;
    private final List<Problem> problems;

    /** @param anyShape whether to make up names for repeated and missing ones, where that is else an error */
    public TableShaping(RawTable raw, boolean anyShape, List<Problem> problems) {
        this.raw = raw;
        this.name = raw.name();
        this.anyShape = anyShape;
        this.problems = problems;
    }

    /** Rows are keyed from 1. */
    public Table table() {
        if (raw.lines().isEmpty()) {
            if (Schema.table(name).isPresent()) {
                problems.add(Problem.warning(Place.of(name), "files.emptyTable"));
            }
            return Table.empty(name);
        }
        int index = HeaderRow.byNames(name, raw.lines());
        Table table = UnitsRow.leftOut(below(index), problems);
        Schema.table(name).ifPresent(schema -> checkTop(schema, index));
        table = DecimalCommas.toPoints(table, raw.separator(), problems);
        return Ambiguities.settled(withoutTotals(Percentages.toShares(table)), Ambiguities.Choices.NONE);
    }

    /** @param headerIndex -1 where the lines have no header */
    public Table below(int headerIndex) {
        List<RawLine> body = raw.lines().subList(headerIndex + 1, raw.lines().size());
        RawLine names =
                headerIndex < 0 ? new RawLine(0, List.of()) : raw.lines().get(headerIndex);
        List<RawLine> measured = anyShape || raw.separator() == RawTable.SHEET ? body : List.of();
        IntStream widths = measured.stream().mapToInt(line -> line.cells().size());
        int width = widths.reduce(names.cells().size(), Math::max);
        List<String> header = header(names, width);
        List<Row> rows = new ArrayList<>();
        Set<String> filled = new HashSet<>();
        for (RawLine line : body) {
            // Merged header cells, and files joined end to end, repeat the header.
            if (names.cells().size() < 2 || !line.cells().equals(names.cells())) {
                Row row = new Row(rows.size() + 1L, line.number(), cells(header, line));
                filled.addAll(row.cells().keySet());
                rows.add(row);
            }
        }
        for (RawTable.Fault fault : raw.faults()) {
            String column = fault.column() < width ? header.get(fault.column()) : "";
            if (fault.line() > names.number() && Columns.isKnown(name, column)) {
                problems.add(Problem.error(new Place(name, fault.line(), 0, column), fault.cause()));
            }
        }
        List<String> columns = IntStream.range(0, width)
                .filter(i -> !names.cell(i).isEmpty() || filled.contains(header.get(i)))
                .mapToObj(header::get)
                .distinct()
                .toList();
        return new Table(name, columns, rows);
    }

    private void checkTop(TableSchema schema, int headerIndex) {
        RawLine names = raw.lines().get(headerIndex);
        if (raw.lines().size() == 1 && HeaderRow.knownColumns(name, names) == 0) {
            error(names.number(), "", "files.noHeader", String.join(", ", schema.columnNames()));
        }
        List<String> header =
                names.cells().stream().map(cell -> Columns.name(name, cell)).toList();
        for (int i = 0; i < headerIndex; i++) {
            RawLine line = raw.lines().get(i);
            boolean adjoins = names.number() - line.number() == headerIndex - i;
            if (HeaderRow.isData(schema, header, line)) {
                error(line.number(), "", "files.dataAboveHeader", Integer.toString(names.number()));
            } else if (adjoins && line.filled().distinct().count() > 1) {
                problems.add(Problem.warning(
                        new Place(name, line.number(), 0, ""), "files.aboveHeader", Integer.toString(names.number())));
            }
        }
    }

    private List<String> header(RawLine names, int width) {
        List<String> header = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < width; i++) {
            String column = names.cell(i).isEmpty() ? "column_" + (i + 1) : Columns.name(name, names.cell(i));
            while (anyShape && !taken.add(column.toLowerCase(Locale.ROOT))) {
                column += "_" + (i + 1);
            }
            if (!anyShape && !taken.add(column)) {
                error(names.number(), column, "store.repeatedColumn");
            }
            header.add(column);
        }
        return header;
    }

    private Map<String, String> cells(List<String> header, RawLine line) {
        List<String> texts = line.cells();
        if (IntStream.range(header.size(), texts.size())
                .anyMatch(i -> !line.cell(i).isEmpty())) {
            error(line.number(), "", "store.extraCells", texts.size(), header.size());
        }
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < Math.min(header.size(), texts.size()); i++) {
            String cell = texts.get(i);
            String trimmed = line.cell(i);
            // A row strips plain spaces itself, but not the no-break ones that come with pasted text.
            cells.putIfAbsent(header.get(i), trimmed.isEmpty() || !trimmed.equals(cell.strip()) ? trimmed : cell);
        }
        return cells;
    }

    /** Leaves out a last row that is called a total and does hold the sums of the rows above. */
    private Table withoutTotals(Table table) {
        int last = table.rows().size() - 1;
        if (last < 1 || Schema.table(name).isEmpty()) {
            return table;
        }
        Row totals = table.rows().get(last);
        List<Row> others = table.rows().subList(0, last);
        List<String> figures = totals.cells().keySet().stream()
                .filter(column -> !TOTAL.matcher(totals.get(column)).matches())
                .toList();
        if (figures.isEmpty()
                || figures.size() != totals.cells().size() - 1
                || !figures.stream().allMatch(column -> isSum(totals, others, column))) {
            return table;
        }
        problems.add(Problem.warning(new Place(name, totals.sourceRow(), 0, ""), "files.totals"));
        return new Table(name, table.columns(), others);
    }

    private static boolean isSum(Row totals, List<Row> others, String column) {
        double sum = others.stream()
                .mapToDouble(row -> DecimalCommas.number(row.get(column)).orElse(0))
                .sum();
        return Math.abs(DecimalCommas.number(totals.get(column)).orElse(Double.NaN) - sum) <= 1e-6 * Math.abs(sum);
    }

    private void error(int row, String column, String key, Object... arguments) {
        problems.add(Problem.error(new Place(name, row, 0, column), key, arguments));
    }
}
