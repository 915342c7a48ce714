package headroom.ui.plan;

import static headroom.message.Messages.text;

import headroom.message.Message;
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
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Loads the generation owner's guideline, and checks or repairs it. FX thread. */
final class GuidelineTab extends VBox {
    private static final String TABLE = "guideline";

    GuidelineTab(Workspace workspace, Node guideline, Node departures) {
        super(10);
        Button load = Widgets.button(
                "load-guideline",
                text("plan.loadGuideline"),
                Feather.UPLOAD,
                () -> workspace
                        .files()
                        .toOpen(text("plan.loadGuidelineTitle"), "csv")
                        .ifPresent(csv -> load(workspace, csv)));
        Button check = Widgets.button("check-guideline", text("plan.checkGuideline"), Feather.CHECK_SQUARE, () -> {
            workspace.runs().start(RunKind.CHECK_GUIDELINE);
            workspace.navigate(new Target.ScheduleTab("violations", ""));
        });
        Button repair = Widgets.button(
                "repair-guideline",
                text("plan.repairGuideline"),
                Feather.TOOL,
                () -> workspace.runs().start(RunKind.REPAIR_GUIDELINE));
        getChildren()
                .addAll(
                        Widgets.row(load, check, repair, Widgets.paragraph(text("plan.guidelineAdvice"), "note")),
                        Widgets.grow(guideline),
                        Widgets.grow(departures));
        StudyPage.follow(
                workspace,
                this,
                snapshot -> Stream.of(check, repair)
                        .forEach(button -> button.setDisable(
                                snapshot.study().orElseThrow().guideline().isEmpty())));
    }

    private static void load(Workspace workspace, Path csv) {
        List<Problem> warnings = new CopyOnWriteArrayList<>();
        workspace.change((file, scenario) -> replace(file, scenario, csv, warnings::add), () -> {
            if (!warnings.isEmpty()) {
                workspace.tell(warnings.stream().map(Problem::text).collect(Collectors.joining("\n")));
            }
        });
    }

    /** A file with errors changes nothing. */
    private static void replace(StudySession file, String scenario, Path csv, Consumer<Problem> onWarning) {
        Table read = StudyFiles.readTable(csv, TABLE, onWarning);
        Table.empty(TABLE).columns().stream()
                .filter(column -> !read.columns().contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new UserException(Message.of("plan.guidelineColumns", csv, column));
                });
        Tables tables = file.tables(scenario);
        String faults = StudyReader.read(tables.with(read)).problems().stream()
                .filter(problem -> problem.isError() && problem.place().table().equals(TABLE))
                .map(Problem::text)
                .collect(Collectors.joining("\n"));
        if (!faults.isEmpty()) {
            throw new UserException(Message.of("plan.guidelineFaults", csv, faults));
        }
        List<Edit> edits = new ArrayList<>();
        tables.get(TABLE).rows().forEach(row -> edits.add(new Edit.DeleteRow(TABLE, row.key())));
        read.rows().forEach(row -> edits.add(new Edit.InsertRow(TABLE, new Row(file.newKey(), row.cells()))));
        file.apply(scenario, new Batch(Message.of("plan.loadGuidelineTitle"), edits));
    }
}
