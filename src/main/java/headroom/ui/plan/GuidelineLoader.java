package headroom.ui.plan;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Replaces the generation owner's guideline by a CSV file's, as one edit. FX thread. */
record GuidelineLoader(OpenStudy study, UserNotices notices, FilePicker picker) {
    private static final String TABLE = "guideline";

    void chooseAndLoad() {
        picker.toOpen(Messages.text("plan.loadGuidelineTitle"), "csv").ifPresent(csv -> {
            List<String> warnings = new CopyOnWriteArrayList<>();
            study.change((file, scenario) -> replace(file, scenario, csv, warnings), () -> {
                if (!warnings.isEmpty()) {
                    notices.tell(String.join("\n", warnings));
                }
            });
        });
    }

    /** A file with errors changes nothing. File thread. */
    private static void replace(StudySession file, String scenario, Path csv, List<String> warnings) {
        Table read = StudyFiles.readTable(csv, TABLE, warning -> warnings.add(warning.text()));
        for (String column : Table.empty(TABLE).columns()) {
            if (!read.columns().contains(column)) {
                throw new UserException(Message.of("plan.guidelineColumns", csv, column));
            }
        }
        Tables tables = file.tables(scenario);
        String errors = StudyReader.read(tables.with(read)).problems().stream()
                .filter(problem -> problem.isError() && problem.place().table().equals(TABLE))
                .map(Problem::text)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new UserException(Message.of("plan.guidelineFaults", csv, errors));
        }
        List<Edit> edits = new ArrayList<>();
        tables.get(TABLE).rows().forEach(row -> edits.add(new Edit.DeleteRow(TABLE, row.key())));
        read.rows().forEach(row -> edits.add(new Edit.InsertRow(TABLE, new Row(file.newKey(), row.cells()))));
        file.apply(scenario, new Batch(Message.of("plan.loadGuidelineTitle"), edits));
    }
}
