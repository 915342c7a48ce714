package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.engineering.fit.CaseList;
import headroom.run.files.EngineerFiles;
import headroom.ui.figure.Sheet;
import headroom.ui.part.SheetPane;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lists the simulations to run. FX thread. */
public final class CasesPage {
    private static final List<String> FIELDS = List.of(
            "contingencies", "studyTypes", "generation", "loads", "outages", "together", "parameters", "transfers");

    private static final int MOST_SHOWN = 2000;

    private record CasesInputs(Typed typed) {}

    private final Typed typed;
    private final LatestTask lister;
    private final SheetPane sheet;
    private final Label verdict = Widgets.named("casesVerdict", Widgets.paragraph("", "note"));
    private final Button save;
    private final Node root;

    private CasesPage(Workspace workspace) {
        typed = workspace
                .kept(CasesInputs.class, () -> new CasesInputs(new Typed()))
                .typed();
        lister = workspace.latest();
        sheet = new SheetPane(workspace, "casesSheet");
        save = Widgets.button(
                "casesSave",
                text("cases.save"),
                Feather.DOWNLOAD,
                () -> {
                    Typed now = typed.frozen();
                    save(workspace, "cases.csv", () -> cases(now).table());
                },
                Styles.ACCENT);
        VBox fields = Widgets.styled(new VBox(), "panel");
        for (String id : FIELDS) {
            fields.getChildren()
                    .add(Typed.labelled(
                            text("cases." + id), typed.field(id, text("cases." + id + ".example"), this::refresh)));
        }
        VBox form = new VBox(8, Widgets.grow(Widgets.scroll(fields)), verdict, save);
        form.setMinWidth(310);
        form.setPrefWidth(310);
        root = new HBox(10, form, Widgets.grow(sheet));
        refresh();
    }

    public static Node of(Workspace workspace) {
        return new CasesPage(workspace).root;
    }

    /** @param rows made off the FX thread */
    static void save(Workspace workspace, String name, Supplier<List<List<String>>> rows) {
        workspace
                .files()
                .toSave(text("cases.save"), name)
                .ifPresent(file -> workspace
                        .latest()
                        .compute(
                                () -> {
                                    EngineerFiles.writeCases(rows.get(), file);
                                    return file;
                                },
                                saved -> workspace.tell(text("chart.saved", saved))));
    }

    private void refresh() {
        Typed now = typed.frozen();
        if (CaseList.names(now.get("contingencies")).isEmpty()) {
            // By way of the worker, so that no earlier list arrives after it.
            lister.compute(CasesPage::noCases, empty -> show(empty, ""));
        } else {
            DraftPane.attempt(
                    lister, () -> sheet(cases(now)), cases -> show(cases, ""), fault -> show(noCases(), fault.text()));
        }
    }

    private void show(Sheet cases, String fault) {
        sheet.show(cases);
        verdict.setText(fault);
        Tone.DANGER.applyTo(verdict);
        save.setDisable(cases.lines().isEmpty());
    }

    private static Sheet noCases() {
        return new Sheet(text("cases.tab"), List.of(), List.of(), text("cases.empty"));
    }

    private static Sheet sheet(CaseList cases) {
        List<List<String>> rows = cases.table(MOST_SHOWN);
        return new Sheet(
                cases.size() > MOST_SHOWN
                        ? text("cases.first", MOST_SHOWN, cases.size())
                        : text("fit.caseCount", cases.size()),
                rows.get(0).stream()
                        .map(name -> new Sheet.Heading(name, Sheet.Heading.HeadingType.WORDS, name.length() + 4))
                        .toList(),
                rows.stream().skip(1).map(row -> Sheet.Line.of(row.toArray())).toList(),
                "");
    }

    private static CaseList cases(Typed typed) {
        return new CaseList(
                CaseList.names(typed.get("contingencies")),
                CaseList.names(typed.get("studyTypes")),
                CaseList.names(typed.get("generation")),
                read(typed, "loads", CaseList::numbers).orElse(List.of()),
                CaseList.ids(typed.get("outages")),
                read(typed, "together", CaseList::count).orElse(1),
                read(
                                typed,
                                "parameters",
                                text -> CaseList.parameters(List.of(text.split("[\\s,;]+(?=[^\\s,;=]+\\s*=)"))))
                        .orElse(Map.of()),
                read(typed, "transfers", CaseList::numbers).orElse(List.of()));
    }

    private static <T> Optional<T> read(Typed typed, String id, Function<String, T> reader) {
        return typed.read(id, text("cases." + id), reader);
    }
}
