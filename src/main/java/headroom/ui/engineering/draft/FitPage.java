package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import headroom.engineering.fit.EditedLimit;
import headroom.engineering.fit.FittedLimit;
import headroom.engineering.fit.NextCases;
import headroom.engineering.fit.Polyline;
import headroom.engineering.fit.Simulation;
import headroom.engineering.fit.Simulations;
import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Fits a limit to simulation results, lets the engineer move its corners, and adds it to the study. FX thread. */
public final class FitPage implements DraftPane.DraftSource {
    private static final String MARGIN = "fitMargin";

    /** A file's fits, and the places that each proposes. */
    private record Fits(Simulations file, List<FittedLimit> limits, Map<List<String>, List<Simulation>> next) {}

    private static final class FitInputs {
        final Typed typed = new Typed();
        /** Each topology's limit after each move, the latest first. */
        final Deque<Map<List<String>, EditedLimit>> history = new ArrayDeque<>();

        Optional<Fits> fits = Optional.empty();
    }

    private final Workspace workspace;
    private final FitInputs kept;
    private final Slice slice = new Slice(this::refresh);
    private final ComboBox<List<String>> topology =
            Widgets.choice("fitTopology", ids -> Simulations.name(ids).text());
    private final Node topologyField = Typed.labelled(text("fit.topology"), topology);
    private final Button undo =
            Widgets.button("fitUndo", text("fit.undo"), Feather.CORNER_UP_LEFT, () -> takeBack(1), Styles.SMALL);
    private final Button reset = Widgets.button(
            "fitReset", text("fit.reset"), Feather.ROTATE_CCW, () -> takeBack(Integer.MAX_VALUE), Styles.SMALL);
    private final CornerEditor corners;
    private final DraftPane pane;

    private FitPage(Workspace workspace) {
        this.workspace = workspace;
        kept = workspace.kept(FitInputs.class, FitInputs::new);
        corners = new CornerEditor(workspace, this::redrawn);
        topology.setMaxWidth(Double.MAX_VALUE);
        VBox options = new VBox(
                6,
                topologyField,
                Typed.labelled(text("fit.margin"), kept.typed.field(MARGIN, "0", this::refresh)),
                Widgets.button("fitNext", text("fit.saveNext"), Feather.DOWNLOAD, this::saveNext, Styles.SMALL));
        VBox plot = new VBox(
                8,
                slice,
                Widgets.grow(corners.chart()),
                Widgets.row(corners.fields(), undo, reset, Widgets.paragraph(text("fit.hint"), "note")));
        pane = new DraftPane(workspace, "fit", kept.typed, this, options, corners.chart(), plot);
        topology.valueProperty().addListener(any -> showTopology());
        kept.fits.ifPresent(this::show);
    }

    public static Node of(Workspace workspace) {
        return new FitPage(workspace).pane;
    }

    @Override
    public Runnable read(Path path) {
        Simulations file = EngineerFiles.simulations(path);
        List<FittedLimit> limits = file.byTopology().keySet().stream()
                .map(ids -> FittedLimit.fit(file, ids))
                .toList();
        Fits fits = new Fits(
                file,
                limits,
                limits.stream()
                        .collect(Collectors.toMap(
                                FittedLimit::topology, limit -> NextCases.of(limit, NextCases.USUAL))));
        return () -> {
            Map<List<String>, EditedLimit> unmoved = new LinkedHashMap<>();
            limits.forEach(limit -> unmoved.put(limit.topology(), new EditedLimit(limit)));
            kept.history.clear();
            kept.history.push(unmoved);
            show(fits);
        };
    }

    @Override
    public Optional<Recipe> recipe() {
        Typed typed = kept.typed.frozen();
        return present()
                .map(draft -> new Recipe(typed, draft.file().parameters(), possible -> draft.draft(marginMw(typed))));
    }

    private static double marginMw(Typed typed) {
        return typed.read(MARGIN, text("fit.margin"), FittedLimit::marginMw).orElse(0.0);
    }

    private Optional<FitDraft> present() {
        return kept.fits.map(fits -> {
            List<String> shown = shown(fits);
            return new FitDraft(
                    fits.file(),
                    kept.history.getFirst(),
                    shown,
                    requireNonNull(fits.next().get(shown)),
                    slice.axis(),
                    slice.held());
        });
    }

    private List<String> shown(Fits fits) {
        List<String> chosen = topology.getValue();
        return chosen != null && fits.next().containsKey(chosen)
                ? chosen
                : fits.limits().get(0).topology();
    }

    private void show(Fits fits) {
        kept.fits = Optional.of(fits);
        Widgets.offer(topology, List.copyOf(fits.file().byTopology().keySet()));
        Widgets.show(topologyField, !topology.getItems().equals(List.of(List.<String>of())));
        showTopology();
    }

    private void showTopology() {
        kept.fits.ifPresent(fits -> {
            FittedLimit limit =
                    requireNonNull(kept.history.getFirst().get(shown(fits))).fitted();
            slice.offer(
                    limit.parameters(),
                    limit.ranges().stream()
                            .mapToDouble(range ->
                                    new BigDecimal((range.low() + range.high()) / 2, new MathContext(6)).doubleValue())
                            .toArray());
            refresh();
        });
    }

    /** The corners follow at once, so that a key that is held down moves each from where the last left it. */
    private void refresh() {
        try {
            corners.show(present().flatMap(draft -> draft.line(marginMw(kept.typed))));
        } catch (UserException e) {
            // The preview tells what is wrong with the margin.
            corners.show(Optional.empty());
        }
        undo.setDisable(kept.history.size() < 2);
        reset.setDisable(undo.isDisable());
        pane.refresh();
    }

    private void redrawn(Polyline before, Polyline after) {
        kept.fits.ifPresent(fits -> {
            Map<List<String>, EditedLimit> limits = new LinkedHashMap<>(kept.history.getFirst());
            limits.computeIfPresent(shown(fits), (ids, limit) -> limit.redrawn(slice.axis(), before, after));
            kept.history.push(limits);
            refresh();
        });
    }

    private void takeBack(int moves) {
        for (int i = 0; i < moves && kept.history.size() > 1; i++) {
            kept.history.pop();
        }
        refresh();
    }

    private void saveNext() {
        kept.fits.ifPresent(fits -> CasesPage.save(
                workspace, "next-cases.csv", () -> NextCases.table(fits.file(), fits.limits(), NextCases.USUAL)));
    }
}
