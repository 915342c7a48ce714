package headroom.ui.engineering.curve;

import static headroom.message.Messages.text;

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
import headroom.ui.chart.XyFigure;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** From an efficiency curve to the vertices of a plant's units, and the plant's least-water split. FX thread. */
public final class CurveViewModel {
    /** What outlives the page when the language changes. */
    public static final class CurveInputs {
        final TypedValue<Double> head = new TypedValue<>("", Formats::parse);
        final TypedValue<Double> minFlow = new TypedValue<>("", Formats::parse);
        final TypedValue<Double> maxFlow = new TypedValue<>("", Formats::parse);
        final TypedValue<Double> splitMw = new TypedValue<>("", Formats::parse);
        private List<EfficiencyCurve> curves = List.of();
        private CurveForm form = new CurveForm(null, "", Set.of(), "", "", "", "");
    }

    /** @param curve empty while there is no usable one, and so are its figures */
    record CurvePreview(
            Optional<UnitCurve> curve,
            Optional<XyFigure> power,
            Optional<XyFigure> excess,
            Sheet vertices,
            Sheet split,
            StatusMessage error) {}

    final SingleChoice<EfficiencyCurve> curves = new SingleChoice<EfficiencyCurve>().named(EfficiencyCurve::unit);
    final ObservableValue<Boolean> noCurve = curves.value.isNull();
    final ObservableValue<Boolean> severalCurves = curves.items.map(all -> all.size() > 1);
    final SingleChoice<String> plants = new SingleChoice<String>().named(this::plantName);
    final ObjectProperty<List<String>> units = new DistinctProperty<>(List.of());
    final ObjectProperty<Set<String>> ticked = new DistinctProperty<>(Set.of());
    final BooleanProperty headIsRated = new SimpleBooleanProperty();
    final ObjectProperty<CurvePreview> preview = new SimpleObjectProperty<>();

    /** Gives the ticked units the curve's vertices. Empty while there is nothing to apply. */
    final ObjectProperty<Optional<Batch>> edit = new SimpleObjectProperty<>(Optional.empty());

    private final CurveInputs inputs;
    private final TimeCursor cursor;
    private final OpenStudy study;
    private final UserNotices notices;
    private final FilePicker picker;
    private final LatestTask reading;
    private final LatestTask deriving;

    public CurveViewModel(
            OpenStudy study,
            TimeCursor cursor,
            Workers workers,
            UserNotices notices,
            FilePicker picker,
            CurveInputs inputs) {
        this.study = study;
        this.cursor = cursor;
        this.notices = notices;
        this.picker = picker;
        this.inputs = inputs;
        reading = workers.latestTask();
        deriving = workers.latestTask();
        plants.set(inputs.form.plant());
        curves.set(inputs.form.curve());
        curves.offer(inputs.curves);
    }

    /** A change in any of these calls for a refresh. */
    ObservableValue<?>[] sources() {
        Stream<ObservableValue<?>> typed = Stream.of(inputs.head, inputs.minFlow, inputs.maxFlow, inputs.splitMw)
                .map(field -> field.text);
        return Stream.concat(typed, Stream.of(cursor.time, curves.value, plants.value, ticked))
                .toArray(ObservableValue<?>[]::new);
    }

    private String plantName(String id) {
        return study.snapshot().plant(id).map(Plant::name).orElse(id);
    }

    void open() {
        picker.toOpen(text("curve.openTitle"), "csv xlsx txt tsv")
                .ifPresent(file -> reading.compute(() -> EngineerFiles.curves(file), loaded -> {
                    inputs.curves = loaded.curves();
                    curves.offer(inputs.curves);
                    if (!loaded.warnings().isEmpty()) {
                        notices.tell(
                                loaded.warnings().stream().map(Message::text).collect(Collectors.joining("\n")));
                    }
                }));
    }

    void tick(String unit, boolean selected) {
        Predicate<String> wanted =
                id -> id.equals(unit) ? selected : ticked.get().contains(id);
        ticked.set(units.get().stream().filter(wanted).collect(Collectors.toSet()));
    }

    void apply() {
        edit.get().ifPresent(study::apply);
    }

    void refresh(Snapshot snapshot) {
        Study valid = snapshot.sound();
        CurveForm last = inputs.form;
        plants.offer(List.copyOf(valid.plants().keySet()));
        // A new curve that names a unit of the study is for that unit.
        EfficiencyCurve curve = curves.get();
        Unit named = curve == null || curve.equals(last.curve())
                ? null
                : valid.units().get(curve.unit());
        if (named != null) {
            plants.set(named.plant());
        }
        Plant plant = valid.plant(plants.get());
        boolean samePlant = plant.id().equals(last.plant());
        List<String> ids = plant.units().stream().map(Unit::id).toList();
        if (named != null) {
            ticked.set(Set.of(named.id()));
        } else if (!ids.equals(units.get())) {
            Predicate<String> stays = id -> !samePlant || last.units().contains(id);
            ticked.set(ids.stream().filter(stays).collect(Collectors.toSet()));
        }
        units.set(ids);
        // A study scales its vertices from the rated head, so they must be derived at it.
        headIsRated.set(plant.hasReservoir());
        if (plant.hasReservoir() || !samePlant) {
            inputs.head.text.set(plant.hasReservoir() ? Formats.editable(Printer.number(plant.ratedHeadM())) : "");
        }
        String head = inputs.head.text.get();
        String min = inputs.minFlow.text.get();
        String max = inputs.maxFlow.text.get();
        CurveForm form = new CurveForm(curve, plant.id(), ticked.get(), head, min, max, inputs.splitMw.text.get());
        inputs.form = form;
        Period step = valid.steps().get(cursor.step());
        edit.set(Optional.empty());
        deriving.compute(() -> preview(StepState.of(valid, step), form), derived -> {
            preview.set(derived);
            // An answer to earlier input is shown while the next is worked out, but cannot be applied.
            boolean applies = form.equals(inputs.form) && !form.units().isEmpty();
            edit.set(derived.curve.filter(any -> applies).map(unit -> form.edit(snapshot.tables(), unit)));
        });
    }

    private static CurvePreview preview(StepState state, CurveForm form) {
        Optional<UnitCurve> curve = Optional.empty();
        String error = "";
        try {
            curve = form.unitCurve();
        } catch (UserException e) {
            error = e.reason().text();
        }
        Optional<XyFigure> power = curve.map(CurveFigures::power);
        Optional<XyFigure> excess = curve.map(CurveFigures::error);
        Sheet split = CurveFigures.split(state, form, curve);
        StatusMessage fault = new StatusMessage(Tone.DANGER, error);
        return new CurvePreview(curve, power, excess, CurveFigures.vertices(curve), split, fault);
    }
}
