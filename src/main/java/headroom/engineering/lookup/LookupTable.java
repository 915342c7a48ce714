package headroom.engineering.lookup;

import headroom.engineering.draft.DataFile;
import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A limit for each box of its parameters' values. It never changes, and any thread may read it. */
public record LookupTable(List<String> parameters, List<LookupCell> cells, List<Message> warnings) {
    public static final String LIMIT_COLUMN = "limit_mw";

    private static final Pattern END = Pattern.compile("(?i)(.+?)[_\\s\\h-]+(from|to)");

    private static final Pattern OPEN_BELOW = Pattern.compile("(?i)([-−](inf|infinity|∞))?");
    private static final Pattern OPEN_ABOVE = Pattern.compile("(?i)(\\+?(inf|infinity|∞))?");

    /** @param row in its file */
    record LookupCell(int row, Box box, double limitMw) {}

    public LookupTable {
        parameters = List.copyOf(parameters);
        cells = List.copyOf(cells);
    }

    /** @throws UserException with the row, column and cause of each fault */
    public static LookupTable read(DataFile file) {
        Table table = file.table();
        String limit = file.requiredColumn(LIMIT_COLUMN);
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String header : table.columns()) {
            Matcher end = END.matcher(header);
            if (end.matches()) {
                parameters.putIfAbsent(DataFile.plain(end.group(1)), end.group(1));
            } else if (!header.equals(limit)) {
                file.warn(header, Message.of("study.unknownColumn"));
            }
        }
        if (parameters.isEmpty() && !table.columns().isEmpty()) {
            file.error("", Message.of("lookup.noParameters"));
        }
        List<String> names = List.copyOf(parameters.values());
        List<String> from =
                names.stream().map(name -> end(file, name + "_from")).toList();
        List<String> to = names.stream().map(name -> end(file, name + "_to")).toList();
        file.requireRows();
        file.check();
        List<LookupCell> cells = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            Row row = table.rows().get(index);
            List<Interval> bands = new ArrayList<>();
            for (int axis = 0; axis < names.size(); axis++) {
                String lowText = row.get(from.get(axis));
                String highText = row.get(to.get(axis));
                boolean openBelow = OPEN_BELOW.matcher(lowText).matches();
                double low = openBelow ? Double.NEGATIVE_INFINITY : file.number(index, from.get(axis));
                boolean openAbove = OPEN_ABOVE.matcher(highText).matches();
                double high = openAbove ? Double.POSITIVE_INFINITY : file.number(index, to.get(axis));
                if (low >= high) {
                    String key = low == high ? "lookup.noWidth" : "lookup.reversed";
                    file.error(index, to.get(axis), Message.of(key, highText, from.get(axis), lowText));
                }
                bands.add(new Interval(low + 0.0, high + 0.0));
            }
            cells.add(new LookupCell(table.rowNumber(index), new Box(bands), file.number(index, limit) + 0.0));
        }
        return new LookupTable(names, cells, file.check());
    }

    private static String end(DataFile file, String column) {
        return file.column(DataFile.plain(column)).orElseGet(() -> file.requiredColumn(column));
    }

    public int cellCount() {
        return cells.size();
    }

    public double lowestMw() {
        return cells.stream().mapToDouble(LookupCell::limitMw).min().orElseThrow();
    }

    /** The lowest limit of the cells that hold a point, their edges included; the table's lowest if none does. */
    public double limitMwAt(double[] values) {
        Box point = new Box(Arrays.stream(values).mapToObj(Interval::of).toList());
        Stream<LookupCell> covering = cells.stream().filter(cell -> cell.box().covers(point));
        return covering.mapToDouble(LookupCell::limitMw).min().orElseGet(this::lowestMw);
    }

    /** The finite edges of a parameter's bands, rising. */
    public double[] edges(int axis) {
        Stream<Interval> bands = cells.stream().map(cell -> cell.box().band(axis));
        return bands.flatMapToDouble(band -> DoubleStream.of(band.low(), band.high()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Values of the parameters that lie well inside the first row's cell. */
    public double[] pointInFirstCell() {
        List<Interval> bands = cells.get(0).box().bands();
        return bands.stream().mapToDouble(LookupTable::inside).toArray();
    }

    private static double inside(Interval band) {
        if (Double.isFinite(band.width())) {
            return (band.low() + band.high()) / 2;
        }
        if (Double.isFinite(band.low())) {
            return band.low() + Math.max(100, Math.abs(band.low()) / 2);
        }
        return Double.isFinite(band.high()) ? band.high() - Math.max(100, Math.abs(band.high()) / 2) : 0;
    }

    Box hull() {
        return cells.stream().map(LookupCell::box).reduce(Box::hull).orElseThrow();
    }
}
