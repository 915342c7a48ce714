package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.engineering.fit.CaseList;
import headroom.run.files.EngineerFiles;
import headroom.ui.engineering.draft.FieldTexts.FieldCaption;
import headroom.ui.engineering.draft.FieldTexts.FieldValues;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Lists the simulations to run: every combination of the values that are typed. FX thread. */
public final class CasesViewModel {
    private static final int MOST_SHOWN = 2000;
    private static final String BEFORE_A_NAME = "[\\s,;]+(?=[^\\s,;=]+\\s*=)";

    final List<FieldCaption> fields = Stream.of(
                    "contingencies",
                    "studyTypes",
                    "generation",
                    "loads",
                    "outages",
                    "together",
                    "parameters",
                    "transfers")
            .map(id -> new FieldCaption(id, text("cases." + id), text("cases." + id + ".example")))
            .toList();
    final FieldTexts texts;
    final ObjectProperty<Sheet> sheet = new SimpleObjectProperty<>(noCases());
    final ObservableValue<Boolean> canSave = sheet.map(cases -> !cases.lines().isEmpty());
    final StringProperty error = new SimpleStringProperty("");
    private final FileExports files;
    private final LatestTask lister;

    public CasesViewModel(Workers workers, FileExports files, FieldTexts texts) {
        this.files = files;
        this.texts = texts;
        lister = workers.latestTask();
    }

    void save() {
        FieldValues typed = texts.values.get();
        save(files, "cases.csv", () -> cases(typed).table());
    }

    /** @param rows made off the FX thread */
    static void save(FileExports files, String name, Supplier<List<List<String>>> rows) {
        files.picker
                .toSave(text("cases.save"), name)
                .ifPresent(file -> files.write(file, () -> EngineerFiles.writeCases(rows.get(), file)));
    }

    void refresh() {
        FieldValues typed = texts.values.get();
        lister.attempt(
                () -> CaseList.names(typed.get("contingencies")).isEmpty() ? noCases() : sheet(cases(typed)),
                cases -> show(cases, ""),
                reason -> show(noCases(), reason.text()));
    }

    private void show(Sheet cases, String reason) {
        sheet.set(cases);
        error.set(reason);
    }

    private static Sheet noCases() {
        return new Sheet(text("cases.tab"), List.of(), List.of(), text("cases.empty"));
    }

    private static Sheet sheet(CaseList cases) {
        List<List<String>> rows = cases.table(MOST_SHOWN);
        int count = cases.size();
        String title = count > MOST_SHOWN ? text("cases.first", MOST_SHOWN, count) : text("fit.caseCount", count);
        Function<String, Heading> heading = name -> new Heading(name, Heading.HeadingType.WORDS, name.length() + 4);
        Stream<Line> lines = rows.stream().skip(1).map(row -> Line.of(row.toArray()));
        return new Sheet(title, rows.get(0).stream().map(heading).toList(), lines.toList(), "");
    }

    private static CaseList cases(FieldValues typed) {
        return new CaseList(
                CaseList.names(typed.get("contingencies")),
                CaseList.names(typed.get("studyTypes")),
                CaseList.names(typed.get("generation")),
                read(typed, "loads", CaseList::numbers).orElse(List.of()),
                CaseList.ids(typed.get("outages")),
                read(typed, "together", CaseList::count).orElse(1),
                read(typed, "parameters", text -> CaseList.parameters(List.of(text.split(BEFORE_A_NAME))))
                        .orElse(Map.of()),
                read(typed, "transfers", CaseList::numbers).orElse(List.of()));
    }

    private static <T> Optional<T> read(FieldValues typed, String id, Function<String, T> reader) {
        return typed.read(id, text("cases." + id), reader);
    }
}
