package headroom.run.files;

import headroom.message.UserException;
import headroom.store.DataSheets;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or a workbook that lists things under a header of its own, such as a queue of requests. Any thread.
 *
 * @param problems warnings, and the errors of single rows
 */
public record ListFile(Path file, Map<String, Table> sheets, List<Problem> problems) {
    /**
     * @param encoding null to tell it from the file
     * @param isHeader knows a cell of the header
     * @throws UserException if it cannot be read whole, or is empty
     */
    public static ListFile read(Path file, @Nullable Charset encoding, Predicate<String> isHeader) {
        StudyFiles.refuseOtherWorkbook(file);
        List<Problem> problems = new ArrayList<>();
        Map<String, Table> sheets = DataSheets.lists(file, encoding, isHeader, problems);
        for (Problem problem : problems) {
            if (problem.isError()
                    && (problem.place().row() == 0 || problem.cause().key().equals("store.openQuote"))) {
                throw new UserException("series.unreadable", problem.text());
            }
        }
        if (sheets.values().stream().allMatch(table -> table.rows().isEmpty())) {
            throw new UserException("intake.empty", file);
        }
        return new ListFile(file, Collections.unmodifiableMap(sheets), List.copyOf(problems));
    }
}
