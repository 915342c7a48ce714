package headroom.run.series;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Place;
import headroom.table.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The warnings and errors of one reading of a file of series, by row and column. One thread. */
final class SeriesNotes {
    private static final int ROWS_NAMED = 5;

    private final String sheet;
    private final List<Message> warnings = new ArrayList<>();

    SeriesNotes(String sheet) {
        this.sheet = sheet;
    }

    List<Message> warnings() {
        return List.copyOf(warnings);
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    /** Says nothing if there are no rows. */
    void warn(String key, List<Integer> rows, String column) {
        if (!rows.isEmpty()) {
            String first = rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            warn(Message.of(key, rows.size(), first + (rows.size() > ROWS_NAMED ? "…" : ""), column));
        }
    }

    /** Names the cell in any refusal. */
    <T> T at(int row, String column, Supplier<T> read) {
        try {
            return read.get();
        } catch (UserException e) {
            throw located(row, column, e.reason());
        }
    }

    UserException located(int row, String column, Message cause) {
        return new UserException(
                "series.unreadable",
                Problem.error(new Place(sheet, row, 0, column), cause).text());
    }
}
