package headroom.store.xlsx;

import headroom.message.UserException;
import headroom.store.text.HeaderRow;
import headroom.store.text.RawTable;
import headroom.store.text.RawTable.RawLine;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A spreadsheet's cell holds 32,767 characters. A longer text goes on in columns of the same row, such as
 * {@code expression (part 2)}, so it survives sorting.
 */
final class LongCells {
    private static final int CHARACTERS = 32_000;
    private static final Pattern PART = Pattern.compile("(?is)(.+) \\(part ([2-9]|[1-9]\\d{1,3})\\)");

    private LongCells() {}

    /** The table with no cell too long. */
    static Table split(Table table) {
        for (String column : table.columns()) {
            Matcher part = PART.matcher(column);
            if (part.matches() && table.columns().stream().anyMatch(part.group(1)::equalsIgnoreCase)) {
                throw new UserException("files.partColumn", table.name(), column);
            }
        }
        Set<String> columns = new LinkedHashSet<>(table.columns());
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            Row cut = row;
            for (String column : table.columns()) {
                String text = row.typed(column);
                int start = 0;
                for (int part = 1; text.length() > CHARACTERS && start < text.length(); part++) {
                    int end = Math.min(text.length(), start + CHARACTERS);
                    end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
                    String name = part == 1 ? column : column + " (part " + part + ")";
                    columns.add(name);
                    cut = cut.with(name, text.substring(start, end));
                    start = end;
                }
            }
            rows.add(cut);
        }
        return new Table(table.name(), List.copyOf(columns), rows);
    }

    /** The parts put together again, and their columns left empty. */
    static RawTable joined(RawTable raw) {
        if (raw.lines().isEmpty()) {
            return raw;
        }
        int headerIndex = HeaderRow.byNames(raw.name(), raw.lines());
        List<String> header = raw.lines().get(headerIndex).cells();
        List<CellPart> parts = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            Matcher name = PART.matcher(header.get(i));
            for (int first = 0; name.matches() && first < header.size(); first++) {
                if (header.get(first).equalsIgnoreCase(name.group(1))) {
                    parts.add(new CellPart(Integer.parseInt(name.group(2)), i, first));
                }
            }
        }
        if (parts.isEmpty()) {
            return raw;
        }
        parts.sort(Comparator.comparingInt(CellPart::number));
        List<RawLine> lines = new ArrayList<>(raw.lines());
        for (int i = headerIndex; i < lines.size(); i++) {
            List<String> cells = new ArrayList<>(lines.get(i).cells());
            for (CellPart part : parts) {
                if (part.column() < cells.size() && part.firstColumn() < cells.size()) {
                    String more = cells.set(part.column(), "");
                    cells.set(part.firstColumn(), cells.get(part.firstColumn()) + (i == headerIndex ? "" : more));
                }
            }
            lines.set(i, new RawLine(lines.get(i).number(), cells));
        }
        return new RawTable(raw.name(), lines, raw.separator(), raw.faults());
    }

    private record CellPart(int number, int column, int firstColumn) {}
}
