package headroom.engineering.draft;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;

/** An engineer's table while it is read. It gathers every fault with its row and column. One thread. */
public final class DataFile {
    private static final int MOST_LISTED = 20;

    private final Table table;
    private final List<Problem> problems;

    /** With a table that is named after its file, and the problems of the file itself. */
    public DataFile(Table table, List<Problem> problems) {
        this.table = table;
        this.problems = new ArrayList<>(problems);
    }

    public Table table() {
        return table;
    }

    /** A header in the spelling that is compared: lower case, with _ for spaces and hyphens, and no brackets round its unit. */
    public static String plain(String header) {
        String lower = header.strip().toLowerCase(Locale.ROOT);
        return lower.replaceFirst("\\h*[(\\[]mw[)\\]]$", "_mw").replaceAll("[\\s\\h-]+", "_");
    }

    /** The file's own spelling of a column, if it has it. */
    public Optional<String> column(String name) {
        Predicate<String> named = header -> plain(header).equals(name);
        List<String> found = table.columns().stream().filter(named).toList();
        found.stream().skip(1).forEach(header -> error(header, Message.of("store.repeatedColumn")));
        return found.stream().findFirst();
    }

    public String requiredColumn(String name) {
        return column(name).orElseGet(() -> {
            error(name, Message.of("study.missingColumn"));
            return name;
        });
    }

    public void requireRows() {
        if (table.rows().isEmpty()) {
            error("", Message.of("draft.noRows"));
        }
    }

    /** NaN after a fault. */
    public double number(int index, String column) {
        return cell(index, column, Cells::number, Double.NaN);
    }

    /** A cell that must not be empty. */
    public <T> T cell(int index, String column, Function<String, T> reader, T afterFault) {
        String text = table.rows().get(index).get(column);
        try {
            if (text.isEmpty()) {
                throw new UserException("study.empty");
            }
            return reader.apply(text);
        } catch (UserException e) {
            error(index, column, e.reason());
            return afterFault;
        }
    }

    public void error(int index, String column, Message cause) {
        problems.add(Problem.error(new Place(table.name(), table.rowNumber(index), 0, column), cause));
    }

    public void error(String column, Message cause) {
        problems.add(Problem.error(Place.of(table.name()).at(column), cause));
    }

    public void warn(String column, Message cause) {
        problems.add(Problem.warning(Place.of(table.name()).at(column), cause));
    }

    /** The warnings so far. After any error it throws a {@link UserException} that lists the first ones. */
    public List<Message> check() {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            StringJoiner lines = new StringJoiner("\n");
            errors.stream().limit(MOST_LISTED).map(Problem::text).forEach(lines::add);
            if (errors.size() > MOST_LISTED) {
                lines.add(Messages.text("draft.moreErrors", errors.size() - MOST_LISTED));
            }
            throw new UserException("study.plain", lines);
        }
        Function<Problem, Message> quoted = problem -> Message.of("study.plain", problem.text());
        return problems.stream().map(quoted).toList();
    }
}
