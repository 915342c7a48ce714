package headroom.ui.engineering.curve;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.engineering.curve.EfficiencyCurve;
import headroom.engineering.curve.UnitCurve;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.table.edit.Batch;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.XyFigure;
import headroom.ui.figure.Sheet;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** From an efficiency curve to the vertices of a plant's units, and the plant's least-water split. FX thread. */
public final class CurvePage extends VBox {
    /** What outlives the page. */
    private static final class CurveInputs {
        final ObjectProperty<List<EfficiencyCurve>> curves = new SimpleObjectProperty<>(List.of());
        CurveForm form = new CurveForm(null, "", Set.of(), "", "", "", "");
    }

    private record CurvePreview(
            Optional<UnitCurve> curve, List<XyFigure> figures, Sheet vertices, Sheet split, String fault) {}

    private final Workspace workspace;
    private final CurveInputs kept;
    private final LatestTask reading;
    private final LatestTask deriving;
    private final ComboBox<EfficiencyCurve> curves = Widgets.choice("curve-which", EfficiencyCurve::unit);
    private final ComboBox<String> plants;
    private final TextField head = new TextField();
    private final TextField minFlow = new TextField();
    private final TextField maxFlow = new TextField();
    private final TextField splitMw = new TextField();
    private final FlowPane units = new FlowPane(12, 6);
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();
    private final ObjectProperty<Set<String>> ticked = new SimpleObjectProperty<>(Set.of());
    private final Banner banner = new Banner("curve-notice");
    private final Button apply =
            Widgets.button("curve-apply", text("curve.apply"), Feather.CHECK, this::apply, Styles.ACCENT);
    private final Node empty = Widgets.empty(Feather.ACTIVITY, text("curve.emptyTitle"), text("curve.emptyAdvice"));
    private final List<ChartPane> charts;
    private final SheetPane vertices;
    private final SheetPane split;
    private @Nullable Batch edit;

    public CurvePage(Workspace workspace) {
        super(10);
        this.workspace = workspace;
        kept = workspace.kept(CurveInputs.class, CurveInputs::new);
        reading = workspace.latest();
        deriving = workspace.latest();
        plants = Widgets.choice(
                "curve-plant",
                id -> workspace
                        .snapshot()
                        .study()
                        .map(study -> study.plants().get(id))
                        .map(Plant::name)
                        .orElse(id));
        plants.setValue(kept.form.plant());
        curves.setValue(kept.form.curve());
        curves.setAccessibleText(text("curve.which"));
        charts = List.of(new ChartPane(workspace, "curve-power"), new ChartPane(workspace, "curve-error"));
        vertices = new SheetPane(workspace, "curve-vertices");
        split = new SheetPane(workspace, "curve-split");
        FlowPane tools = new FlowPane(
                14,
                6,
                Widgets.button("curve-open", text("curve.open"), Feather.FOLDER, this::open),
                curves,
                Widgets.labelled("curve.plant", plants),
                field("curve.head", head, kept.form.headM()),
                field("curve.minFlow", minFlow, kept.form.minM3s()),
                field("curve.maxFlow", maxFlow, kept.form.maxM3s()));
        apply.setDisable(true);
        units.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(tools, Widgets.row(apply, Widgets.grow(units)), banner, Widgets.grow(body()));
        StudyPage.follow(
                workspace,
                this,
                this::refresh,
                workspace.cursor(),
                kept.curves,
                curves.valueProperty(),
                plants.valueProperty(),
                ticked,
                head.textProperty(),
                minFlow.textProperty(),
                maxFlow.textProperty(),
                splitMw.textProperty());
    }

    private Node body() {
        VBox left = new VBox(10, Widgets.grow(empty), Widgets.grow(charts.get(0)), Widgets.grow(charts.get(1)));
        charts.get(0).setPrefHeight(300);
        charts.get(1).setPrefHeight(200);
        charts.forEach(chart -> Widgets.show(chart, false));
        left.setPrefWidth(600);
        vertices.setMinHeight(200);
        VBox right = new VBox(10, vertices, field("curve.splitMw", splitMw, kept.form.splitMw()), Widgets.grow(split));
        right.setPrefWidth(440);
        right.setMinWidth(440);
        return new HBox(10, Widgets.grow(left), right);
    }

    private static Node field(String key, TextField field, String text) {
        field.setId(key.replace('.', '-'));
        field.setPrefColumnCount(4);
        field.setText(text);
        return Widgets.labelled(key, field);
    }

    private void open() {
        workspace
                .files()
                .toOpen(text("curve.openTitle"), "csv xlsx txt tsv")
                .ifPresent(file -> reading.compute(() -> EngineerFiles.curves(file), loaded -> {
                    kept.curves.set(loaded.curves());
                    if (!loaded.warnings().isEmpty()) {
                        workspace.tell(
                                loaded.warnings().stream().map(Message::text).collect(Collectors.joining("\n")));
                    }
                }));
    }

    private void apply() {
        Batch batch = edit;
        if (batch != null) {
            workspace.apply(batch);
        }
    }

    private void refresh(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        Widgets.offer(curves, kept.curves.get());
        Widgets.show(curves, kept.curves.get().size() > 1);
        Widgets.offer(plants, List.copyOf(study.plants().keySet()));
        EfficiencyCurve curve = curves.getValue();
        // A curve that names a unit of the study is for that unit.
        Unit named = curve == null || curve.equals(kept.form.curve())
                ? null
                : study.units().get(curve.unit());
        if (named != null) {
            plants.setValue(named.plant());
        }
        Plant plant = study.plant(plants.getValue());
        offerUnits(plant, named);
        // A study scales its vertices from the rated head, so they must be derived at it.
        boolean rated = plant.hasReservoir();
        head.setDisable(rated);
        String headM = rated
                ? Formats.editable(Printer.number(plant.ratedHeadM()))
                : plant.id().equals(kept.form.plant()) ? head.getText() : "";
        if (!headM.equals(head.getText())) {
            head.setText(headM);
        }
        CurveForm form = new CurveForm(
                curve,
                plant.id(),
                ticked.get(),
                head.getText(),
                minFlow.getText(),
                maxFlow.getText(),
                splitMw.getText());
        kept.form = form;
        Period step = study.steps().get(workspace.step());
        edit = null;
        deriving.compute(() -> preview(StepState.of(study, step), form), preview -> show(preview, form, snapshot));
    }

    private void offerUnits(Plant plant, @Nullable Unit only) {
        List<String> ids = plant.units().stream().map(Unit::id).toList();
        if (!ids.equals(List.copyOf(ticks.keySet()))) {
            ticks.clear();
            for (String id : ids) {
                CheckBox box = Widgets.named("curve-unit-" + id, new CheckBox(id));
                box.setMnemonicParsing(false);
                box.setSelected(!plant.id().equals(kept.form.plant())
                        || kept.form.units().contains(id));
                box.setOnAction(event -> readTicks());
                ticks.put(id, box);
            }
            units.getChildren().setAll(ticks.values());
        }
        if (only != null) {
            ticks.forEach((id, box) -> box.setSelected(id.equals(only.id())));
        }
        readTicks();
    }

    private void readTicks() {
        Set<String> now = ticks.values().stream()
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .collect(Collectors.toUnmodifiableSet());
        if (!now.equals(ticked.get())) {
            ticked.set(now);
        }
    }

    private static CurvePreview preview(StepState state, CurveForm form) {
        Optional<UnitCurve> curve = Optional.empty();
        String fault = "";
        try {
            curve = form.unitCurve();
        } catch (UserException e) {
            fault = e.reason().text();
        }
        return new CurvePreview(
                curve,
                curve.map(unit -> List.of(CurveFigures.power(unit), CurveFigures.error(unit)))
                        .orElse(List.of()),
                CurveFigures.vertices(curve),
                CurveFigures.split(state, form, curve),
                fault);
    }

    private void show(CurvePreview preview, CurveForm form, Snapshot snapshot) {
        banner.show(Tone.DANGER, preview.fault);
        Widgets.show(empty, form.curve() == null);
        charts.forEach(chart -> Widgets.show(chart, preview.curve.isPresent()));
        IntStream.range(0, preview.figures.size()).forEach(i -> charts.get(i).show(preview.figures.get(i)));
        vertices.show(preview.vertices);
        split.show(preview.split);
        // An answer to earlier input is shown while the next is worked out, but cannot be applied.
        edit = preview.curve
                .filter(any -> form.equals(kept.form) && !form.units().isEmpty())
                .map(unit -> form.edit(snapshot.tables(), unit))
                .orElse(null);
        apply.setDisable(edit == null);
    }
}
