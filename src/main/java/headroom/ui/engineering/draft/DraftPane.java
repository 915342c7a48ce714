package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Tables;
import headroom.ui.chart.ChartPane;
import headroom.ui.editing.Completions;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The frame of a page that drafts a limit: its file, its parameters' terms, the preview, and adding it. FX thread. */
final class DraftPane extends VBox {
    private static final String FILE = "file";
    private static final int MOST_CHARACTERS_SHOWN = 3000;
    private static final double BELOW_HEIGHT = 170;

    /** What a page gives its frame. */
    interface DraftSource {
        /** Called off the FX thread. What it returns is run on it, to take the file in. */
        Runnable read(Path file);

        /** Empty until a file has been read. */
        Optional<Recipe> recipe();
    }

    private final Workspace workspace;
    private final Typed typed;
    private final DraftSource page;
    private final String tool;
    private final ChartPane chart;
    private final LatestTask reader;
    private final LatestTask previewer;
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private final Banner fileFault = new Banner("draftFault");
    private final Banner warnings = new Banner("draftWarnings");
    private final Label fileName = Widgets.named("draftFile", Widgets.label("", "strong"));
    private final Label counts = Widgets.named("draftCounts", Widgets.paragraph("", "muted"));
    private final Label verdict = Widgets.named("draftVerdict", Widgets.paragraph("", "note"));
    private final TextArea expression = Widgets.named("draftExpression", new TextArea());
    private final VBox termFields = new VBox(6);
    private final List<ExpressionEditor> editors = new ArrayList<>();
    private final Button add = Widgets.button("draftAdd", text("draft.add"), Feather.PLUS, this::add, Styles.ACCENT);
    private final ExpressionEditor quantity;
    private final Node empty;
    private final Node body;
    private final PageStack previewHolder = new PageStack();
    private final Node previewColumn;
    private @Nullable List<String> shownParameters;
    private String wholeText = "";

    /**
     * @param tool the bundle with the page's own words
     * @param plot holds the chart
     */
    DraftPane(
            Workspace workspace, String tool, Typed typed, DraftSource page, Node options, ChartPane chart, Node plot) {
        super(10);
        this.workspace = workspace;
        this.tool = tool;
        this.typed = typed;
        this.page = page;
        this.chart = chart;
        reader = workspace.latest();
        previewer = workspace.latest();
        quantity = typed.editor(Recipe.QUANTITY, this::refresh);
        empty = Widgets.grow(Widgets.empty(
                Feather.FILE_TEXT,
                text(tool + ".emptyTitle"),
                text(tool + ".emptyAdvice"),
                Widgets.button("draftOpen", text("draft.open"), Feather.FOLDER, this::pick, Styles.ACCENT)));
        previewColumn = preview(plot);
        body = Widgets.grow(new HBox(10, form(options), Widgets.grow(previewHolder)));
        getChildren().add(fileFault);
        StudyPage.follow(workspace, this, snapshot -> update(), changes);
        showBody(page.recipe().isPresent());
    }

    /** Has the preview made anew. */
    void refresh() {
        changes.set(changes.get() + 1);
    }

    private Node form(Node options) {
        VBox cards = new VBox(
                10,
                Widgets.styled(
                        new VBox(
                                fileName,
                                Widgets.row(
                                        Widgets.button(
                                                "draftOpen",
                                                text("draft.open"),
                                                Feather.FOLDER,
                                                this::pick,
                                                Styles.SMALL),
                                        Widgets.button(
                                                "draftReload",
                                                text("draft.reload"),
                                                Feather.REFRESH_CW,
                                                () -> open(Path.of(typed.get(FILE))),
                                                Styles.SMALL)),
                                options),
                        "panel"),
                Widgets.card(
                        text("draft.inStudy"),
                        termFields,
                        Typed.labelled(text("draft.id"), typed.field(Recipe.ID, "", this::idTyped)),
                        Typed.labelled(text("draft.quantity"), quantity)));
        ScrollPane scroll = Widgets.grow(Widgets.scroll(cards));
        add.setDisable(true);
        VBox form = new VBox(8, scroll, verdict, add);
        form.setMinWidth(310);
        form.setPrefWidth(310);
        return form;
    }

    private Node preview(Node plot) {
        expression.setEditable(false);
        expression.setWrapText(true);
        expression.setPrefRowCount(2);
        expression.setAccessibleText(text("draft.expression"));
        expression.getStyleClass().add("draft-expression");
        Button copy = Widgets.button(
                "draftCopy",
                text("draft.copy"),
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, wholeText)),
                Styles.SMALL,
                Styles.FLAT);
        counts.setMaxWidth(Double.MAX_VALUE);
        ScrollPane doubts = Widgets.grow(Widgets.scroll(warnings));
        doubts.visibleProperty().bind(warnings.visibleProperty());
        doubts.managedProperty().bind(warnings.visibleProperty());
        VBox result =
                Widgets.styled(new VBox(Widgets.row(Widgets.grow(counts), copy), Widgets.grow(expression)), "panel");
        doubts.setPrefWidth(300);
        result.setPrefWidth(400);
        // Of a fixed height, so that the plot stays still while a corner is moved and the warnings change.
        HBox below = new HBox(10, Widgets.grow(result), doubts);
        below.setMinHeight(BELOW_HEIGHT);
        below.setPrefHeight(BELOW_HEIGHT);
        VBox column = new VBox(10, Widgets.grow(plot), below);
        column.setMinWidth(0);
        column.setPrefWidth(0);
        return column;
    }

    private void showBody(boolean loaded) {
        Node wanted = loaded ? body : empty;
        if (!getChildren().contains(wanted)) {
            getChildren().setAll(fileFault, wanted);
        }
        if (loaded) {
            // The form, the preview and the parameters' fields each take a turn to style.
            workspace.later(() -> {
                previewHolder.show(previewColumn);
                workspace.later(this::refresh);
            });
        }
    }

    private void pick() {
        workspace.files().toOpen(text(tool + ".emptyTitle"), "csv xlsx txt tsv").ifPresent(this::open);
    }

    /** A file that cannot be read leaves the page as it was. */
    private void open(Path file) {
        fileFault.show(Tone.INFO, text(tool + ".reading", file.getFileName()));
        attempt(
                reader,
                () -> page.read(file),
                takeIn -> {
                    fileFault.show(Tone.INFO, "");
                    typed.put(FILE, file.toString());
                    takeIn.run();
                    showBody(true);
                },
                fault -> {
                    List<String> lines = fault.text().lines().toList();
                    fileFault.show(
                            Tone.DANGER,
                            String.join("\n", lines.subList(0, Math.min(6, lines.size())))
                                    + (lines.size() > 6 ? "\n…" : ""));
                });
    }

    /** A limit that the study has already brings its quantity with it. */
    private void idTyped() {
        if (typed.get(Recipe.QUANTITY).isEmpty()) {
            workspace.snapshot().tables().get("limits").rows().stream()
                    .filter(row -> row.get("id").equals(typed.get(Recipe.ID)))
                    .findFirst()
                    .ifPresent(row -> {
                        typed.put(Recipe.QUANTITY, row.get("quantity"));
                        quantity.commit();
                        quantity.show(row.get("quantity"));
                    });
        }
        refresh();
    }

    private void update() {
        page.recipe().ifPresent(this::showParameters);
        Tables tables = workspace.snapshot().tables();
        Completions completions = new Completions(tables, List.of());
        quantity.setCompletions(completions);
        editors.forEach(editor -> editor.setCompletions(completions));
        page.recipe()
                .ifPresent(recipe -> attempt(
                        previewer, () -> recipe.preview(tables), this::show, fault -> judge(fault, false, true)));
    }

    private void showParameters(Recipe recipe) {
        fileName.setText(String.valueOf(Path.of(typed.get(FILE)).getFileName()));
        if (!recipe.parameters().equals(shownParameters)) {
            shownParameters = recipe.parameters();
            editors.clear();
            termFields.getChildren().clear();
            for (String parameter : recipe.parameters()) {
                String id = Recipe.termId(parameter);
                if (typed.get(id).isEmpty() && parameter.matches("\\w+\\(.+\\)")) {
                    typed.put(id, parameter);
                }
                ExpressionEditor editor = typed.editor(id, this::refresh);
                editors.add(editor);
                termFields.getChildren().add(Typed.labelled(text("draft.term", parameter), editor));
            }
        }
    }

    private void show(Recipe.LimitPreview preview) {
        Recipe.DraftedLimit draft = preview.draft();
        chart.show(draft.figure());
        wholeText = preview.text().text();
        expression.setText(
                wholeText.length() > MOST_CHARACTERS_SHOWN
                        ? wholeText.substring(0, MOST_CHARACTERS_SHOWN) + "…"
                        : wholeText);
        counts.setText(draft.notes().stream()
                .map(Message::text)
                .collect(Collectors.joining(" ", preview.text().counts().text() + ". ", "")));
        warnings.show(
                draft.objection().isPresent() ? Tone.DANGER : Tone.WARNING,
                Stream.concat(draft.objection().stream(), draft.warnings().stream())
                        .map(warning -> "• " + sentence(warning))
                        .collect(Collectors.joining("\n")));
        boolean unfinished = preview.verdict().key().startsWith("draft.needs");
        judge(preview.verdict(), preview.canAdd(), !preview.canAdd() && !unfinished);
    }

    private void judge(Message message, boolean canAdd, boolean wrong) {
        verdict.setText(message.text());
        (wrong ? Tone.DANGER : Tone.QUIET).applyTo(verdict);
        add.setDisable(!canAdd);
    }

    /** It drafts the limit again from the fields, since the preview may be a keystroke behind. */
    private void add() {
        page.recipe()
                .ifPresent(recipe -> workspace.change(
                        (file, scenario) -> file.apply(scenario, recipe.batch(file.tables(scenario), file::newKey)),
                        () -> workspace.tell(text("draft.added", recipe.typed().get(Recipe.ID)))));
    }

    /** A warning starts in lower case for the command line, unless it starts with a file's name. */
    private static String sentence(Message warning) {
        String text = warning.text();
        return warning.key().equals("study.plain")
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Works off the FX thread, and hands a user's fault back to the page. */
    static <T> void attempt(LatestTask worker, Supplier<T> work, Consumer<T> then, Consumer<Message> refused) {
        worker.<Runnable>compute(
                () -> {
                    try {
                        T answer = work.get();
                        return () -> then.accept(answer);
                    } catch (UserException e) {
                        return () -> refused.accept(e.reason());
                    }
                },
                Runnable::run);
    }
}
