package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.HandleChart;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.engineering.draft.FieldTexts.FieldCaption;
import headroom.ui.part.Bind;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;

/** The page that drafts a limit: its file and fields, beside its plot, its expression and its warnings. FX thread. */
public final class DraftController {
    public final Node root;
    private final DraftViewModel model;
    private final ChartPane chart;
    final String titleWhenEmpty;
    final String adviceWhenEmpty;

    @FXML
    private Node fileTools;

    @FXML
    private VBox fileCard;

    @FXML
    private VBox plot;

    @FXML
    private PageStack pages;

    @FXML
    private Node empty;

    @FXML
    private Node body;

    @FXML
    private PopOver formatHelp;

    @FXML
    private VBox options;

    @FXML
    private VBox terms;

    @FXML
    private TextField draftId;

    @FXML
    private VBox studyCard;

    @FXML
    private PageStack previewHolder;

    @FXML
    private Node preview;

    @FXML
    private FlowPane slice;

    @FXML
    private TextArea draftExpression;

    public DraftController(ViewFactory views, LookupViewModel model) {
        this(views, model, Widgets.named("lookupPlot", new ChartPane(views.charts)));
    }

    /** Adds what only a fit has: topologies, next cases, and corners to move. */
    public DraftController(ViewFactory views, FitViewModel model) {
        this(views, model, new HandleChart(views.charts, "fitPlot", model));
        plot.getChildren().add(views.<Node>load("engineering/fit", this));
        fileCard.getChildren().add(fileTools);
        HandleChart handles = (HandleChart) chart;
        Function<Point2D, String> name =
                at -> text("chart.point", text("fit.corner"), Formats.mw(at.getY()), Formats.number(at.getX()));
        Runnable showHandles = () -> {
            Stream<Point2D> corners = model.corners().stream().map(at -> new Point2D(at.value(), at.mw()));
            handles.showHandles(corners.toList(), name);
        };
        showHandles.run();
        model.line.subscribe(showHandles);
    }

    private DraftController(ViewFactory views, DraftViewModel model, ChartPane chart) {
        this.chart = chart;
        this.model = model;

        titleWhenEmpty = text(model.bundle + ".emptyTitle");
        adviceWhenEmpty = text(model.bundle + ".emptyAdvice");
        root = views.load("engineering/draft", this);
        plot.getChildren().add(Widgets.grow(chart));
        model.options.subscribe(captions -> options.getChildren().setAll(fields(captions, model.texts)));
        ExpressionEditor quantity = editor(LimitBuilder.QUANTITY, text("draft.quantity"), studyCard);
        draftId.setText(model.texts.get(LimitBuilder.ID));
        draftId.textProperty().subscribe((before, id) -> {
            model.setId(id);
            quantity.commit();
            quantity.show(model.texts.get(LimitBuilder.QUANTITY));
        });

        model.slice.subscribe(this::showSlice);
        model.preview.subscribe((before, shown) -> {
            chart.show(shown.draft().figure());
            draftExpression.setText(shown.excerpt());
        });
        // The form, the preview and the parameters' fields each take a turn to style.
        model.along.items.subscribe(parameters -> views.later(() -> views.later(this::showTerms)));
        model.fileName.subscribe(name -> {
            pages.show(name.isEmpty() ? empty : body);
            if (!name.isEmpty()) {
                views.later(() -> previewHolder.show(preview));
            }
        });
        views.follow(root, model::refresh, model.texts.values, model.revision);
    }

    /** A text field under its label, for each caption. */
    static List<VBox> fields(List<FieldCaption> captions, FieldTexts texts) {
        List<VBox> fields = new ArrayList<>();
        for (FieldCaption caption : captions) {
            TextField field = Widgets.named(caption.id(), new TextField(texts.get(caption.id())));
            field.setPromptText(caption.example());
            field.textProperty().subscribe((before, text) -> texts.put(caption.id(), text));
            fields.add(labelled(caption.label(), field));
        }
        return fields;
    }

    @FXML
    void showFormat(ActionEvent event) {
        formatHelp.show((Node) event.getSource());
    }

    @FXML
    void copy() {
        Optional.ofNullable(model.preview.get())
                .ifPresent(shown -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, shown.text().text())));
    }

    private void showTerms() {
        terms.getChildren().clear();
        model.along.items.get().forEach(name -> editor(LimitBuilder.termId(name), text("draft.term", name), terms));
    }

    private void showSlice(List<DraftViewModel.FixedParameter> parameters) {
        Widgets.show(slice, !parameters.isEmpty());
        slice.getChildren().remove(1, slice.getChildren().size());
        for (DraftViewModel.FixedParameter parameter : parameters) {
            String caption = text("draft.heldAt", parameter.name());
            TextField field = Widgets.styled(Widgets.field("held-" + parameter.name(), caption, "", 80), Styles.SMALL);
            Bind.text(field, parameter.value());
            slice.getChildren().add(Widgets.row(Widgets.label(caption, "muted"), field));
        }
    }

    private ExpressionEditor editor(String id, String label, VBox holder) {
        ExpressionEditor editor =
                Widgets.named(id, new ExpressionEditor(text -> model.texts.put(id, text), text -> {}));
        editor.show(model.texts.get(id));
        editor.setPrefHeight(32);
        editor.focusWithinProperty().subscribe(focused -> editor.setCompletions(model.completions()));
        holder.getChildren().add(labelled(label, editor));
        return editor;
    }

    private static VBox labelled(String text, Node field) {
        Label label = Widgets.paragraph(text, "note");
        label.setLabelFor(field);
        field.setAccessibleText(text);
        return new VBox(2, label, field);
    }
}
