package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.engineering.fit.EditedLimit;
import headroom.engineering.fit.FittedLimit;
import headroom.engineering.fit.NextCases;
import headroom.engineering.fit.Polyline;
import headroom.engineering.fit.Polyline.Corner;
import headroom.engineering.fit.Simulation;
import headroom.engineering.fit.Simulations;
import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import headroom.ui.chart.HandleChart;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.engineering.draft.FieldTexts.FieldValues;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;

/** Fits a limit to simulation results, and lets the engineer move its corners before adding it to the study. FX thread. */
public final class FitViewModel extends DraftViewModel implements HandleChart.DragListener {
    private static final String MARGIN = "fitMargin";

    /** A file's fits, and the next cases that each proposes, by topology. */
    private record Fits(Simulations file, List<FittedLimit> limits, Map<List<String>, List<Simulation>> next) {}

    /** What outlives the page when the language changes. */
    public static final class FitInputs {
        private final FieldTexts texts = new FieldTexts();

        /** Each topology's limit after each move, the latest first. */
        private final Deque<Map<List<String>, EditedLimit>> history = new ArrayDeque<>();

        private Optional<Fits> fits = Optional.empty();
    }

    /** A topology is the equipment that is out. */
    final SingleChoice<List<String>> topology = new SingleChoice<List<String>>(ids -> showTopology())
            .named(ids -> Simulations.name(ids).text());

    final ObservableValue<Boolean> hasTopologies = topology.items.isNotEqualTo(List.of(List.of()));

    /** The line that is plotted. It is set again when a move is refused, so that the handle goes back. */
    final ObjectProperty<Optional<Polyline>> line = new SimpleObjectProperty<>(Optional.empty());

    final TypedValue<Double> cornerValue = new TypedValue<>("", Formats::parse);
    final TypedValue<Double> cornerMw = new TypedValue<>("", Formats::parse);

    /** The first and the last corner move only up and down. */
    final BooleanProperty cornerIsEnd = new SimpleBooleanProperty();

    final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final FitInputs inputs;
    private int corner;

    public FitViewModel(OpenStudy study, Workers workers, UserNotices notices, FileExports files, FitInputs inputs) {
        super("fit", study, workers, notices, files, inputs.texts);
        this.inputs = inputs;
        options.set(List.of(new FieldTexts.FieldCaption(MARGIN, text("fit.margin"), "0")));
        // The corners follow at once, so that a key that is held down moves each from where the last left it.
        revision.subscribe((before, now) -> showCorners());
        inputs.fits.ifPresent(this::show);
    }

    @Override
    Runnable read(Path path) {
        Simulations file = EngineerFiles.simulations(path);
        Map<List<String>, EditedLimit> unmoved = new LinkedHashMap<>();
        Map<List<String>, List<Simulation>> next = new HashMap<>();
        for (List<String> ids : file.byTopology().keySet()) {
            FittedLimit limit = FittedLimit.fit(file, ids);
            unmoved.put(ids, new EditedLimit(limit));
            next.put(ids, NextCases.of(limit, NextCases.USUAL));
        }
        return () -> {
            inputs.history.clear();
            inputs.history.push(unmoved);
            show(new Fits(
                    file, unmoved.values().stream().map(EditedLimit::fitted).toList(), next));
        };
    }

    @Override
    Optional<LimitBuilder> builder() {
        FieldValues typed = texts.values.get();
        return draft().map(draft ->
                new LimitBuilder(typed, draft.file().parameters(), any -> draft.draft(marginMw(typed))));
    }

    @Override
    void refresh(Snapshot snapshot) {
        if (!currentLine().equals(line.get())) {
            showCorners();
        }
        super.refresh(snapshot);
    }

    @Override
    public void chosen(int index) {
        corner = index;
        List<Corner> corners = corners();
        if (index < corners.size()) {
            cornerValue.text.set(editable(corners.get(index).value()));
            cornerMw.text.set(editable(corners.get(index).mw()));
            cornerIsEnd.set(index == 0 || index == corners.size() - 1);
        }
    }

    @Override
    public void moved(int index, Point2D to) {
        reshape(before -> before.moved(index, new Corner(to.getX(), to.getY())));
    }

    @Override
    public void added(Point2D at) {
        reshape(before -> before.with(new Corner(at.getX(), at.getY())));
    }

    @Override
    public void removed(int index) {
        reshape(before -> before.without(index));
    }

    List<Corner> corners() {
        return line.get().map(Polyline::corners).orElse(List.of());
    }

    void moveToTypedPlace() {
        number(cornerValue).ifPresent(value -> number(cornerMw).ifPresent(mw -> moved(corner, new Point2D(value, mw))));
    }

    void undo() {
        undo(1);
    }

    void reset() {
        undo(inputs.history.size());
    }

    private void undo(int moves) {
        for (int i = 0; i < moves && inputs.history.size() > 1; i++) {
            inputs.history.pop();
        }
        redraft();
    }

    void saveNextCases() {
        inputs.fits.ifPresent(fits -> CasesViewModel.save(
                files, "next-cases.csv", () -> NextCases.table(fits.file, fits.limits, NextCases.USUAL)));
    }

    private static double marginMw(FieldValues typed) {
        return typed.read(MARGIN, text("fit.margin"), FittedLimit::marginMw).orElse(0.0);
    }

    private Optional<FitDraft> draft() {
        List<String> ids = topology.get();
        return inputs.fits.map(fits -> new FitDraft(
                fits.file, inputs.history.getFirst(), ids, requireNonNull(fits.next.get(ids)), axis(), fixedValues()));
    }

    private Optional<Polyline> currentLine() {
        try {
            return draft().flatMap(draft -> draft.line(marginMw(texts.values.get())));
        } catch (UserException e) {
            // The preview tells what is wrong with the margin.
            return Optional.empty();
        }
    }

    private void show(Fits fits) {
        inputs.fits = Optional.of(fits);
        topology.offer(List.copyOf(fits.file.byTopology().keySet()));
        showTopology();
    }

    private void showTopology() {
        FittedLimit limit =
                requireNonNull(inputs.history.getFirst().get(topology.get())).fitted();
        DoubleStream middles = limit.ranges().stream().mapToDouble(range -> (range.low() + range.high()) / 2);
        DoubleUnaryOperator rounded = middle -> new BigDecimal(middle, new MathContext(6)).doubleValue();
        offer(limit.parameters(), middles.map(rounded).toArray());
    }

    private void showCorners() {
        line.set(currentLine());
        canUndo.set(inputs.history.size() > 1);
        chosen(Math.max(0, Math.min(corner, corners().size() - 1)));
    }

    private void reshape(UnaryOperator<Polyline> how) {
        line.get().ifPresent(before -> {
            Polyline after = how.apply(before);
            if (!after.equals(before)) {
                Map<List<String>, EditedLimit> limits = new LinkedHashMap<>(inputs.history.getFirst());
                limits.computeIfPresent(topology.get(), (ids, limit) -> limit.redrawn(axis(), before, after));
                inputs.history.push(limits);
            }
            redraft();
        });
    }
}
