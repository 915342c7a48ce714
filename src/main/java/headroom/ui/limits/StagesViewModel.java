package headroom.ui.limits;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.run.explain.LinearRows;
import headroom.ui.limits.LimitAnalysis.CompileStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** A tree as written beside the same tree at a chosen stage, with their counts and a search. FX thread. */
final class StagesViewModel {
    private static final int ROW_CHARACTERS = 46;

    /** @param rows the lines of the linear rows at that stage, and otherwise none */
    record StageTrees(
            CompileStage stage,
            LimitAnalysis.Forest before,
            LimitAnalysis.Forest after,
            List<LinearRows.RowText> rows,
            String afterCounts) {}

    final ObjectProperty<CompileStage> stage = new SimpleObjectProperty<>(CompileStage.PRUNED);
    final ObjectProperty<StageTrees> trees = new SimpleObjectProperty<>();

    /** Explains the stage, until a node is selected. */
    final StringProperty detail = new SimpleStringProperty("");

    final StringProperty found = new SimpleStringProperty("");
    private @Nullable LimitAnalysis analysis;
    private List<Runnable> matches = List.of();
    private int match;

    StagesViewModel() {
        stage.subscribe((before, after) -> Optional.ofNullable(analysis).ifPresent(this::show));
    }

    void show(LimitAnalysis shown) {
        analysis = shown;
        CompileStage at = stage.get();
        LinearRows linear = shown.rows();
        boolean rows = at == CompileStage.ROWS;
        detail.set(at.help() + " " + text(shown.point() == null ? "limits.key" : "limits.keyLit"));
        String rowCounts = text("limits.rowCounts", linear.rows(), linear.continuous(), linear.binaries());
        List<LinearRows.RowText> lines =
                rows ? linear.lines().stream().flatMap(StagesViewModel::folded).toList() : List.of();
        LimitAnalysis.Forest after = shown.after(at);
        trees.set(new StageTrees(at, shown.before(at), after, lines, rows ? rowCounts : after.counts()));
    }

    /** @param reveals for each place where the query was found, what scrolls to it */
    void setMatches(String query, List<Runnable> reveals) {
        matches = reveals;
        match = -1;
        found.set(query.isEmpty() ? "" : text("limits.found", matches.size()));
    }

    /** After the last match comes the first again. */
    void revealNext() {
        if (!matches.isEmpty()) {
            match = (match + 1) % matches.size();
            found.set(text("limits.match", match + 1, matches.size()));
            matches.get(match).run();
        }
    }

    /** A long row goes on over several lines, each of one height, which keeps the list quick. */
    private static Stream<LinearRows.RowText> folded(LinearRows.RowText row) {
        List<LinearRows.RowText> lines = new ArrayList<>();
        for (String line :
                WordUtils.wrap(row.text(), ROW_CHARACTERS, "\n", false).lines().toList()) {
            lines.add(new LinearRows.RowText(lines.isEmpty() ? row.role() : Message.of("study.plain", ""), line));
        }
        return lines.stream();
    }
}
