package headroom.ui.limits;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.expression.Term;
import headroom.run.files.Sample;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.limits.LimitAnalysis.CompileStage;
import headroom.ui.limits.ListedLimit.LimitKey;
import headroom.ui.limits.StepLimits.ResultSource;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LimitsViewModelTest extends ViewModelTestBase {
    private LimitsViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        keepSteps(1);
        model = new LimitsViewModel(
                study,
                cursor,
                workspace.navigator,
                workspace.workers,
                new DistinctProperty<>(TrialExpression.EXAMPLES));
    }

    @Test
    void aTrialFollowsItsVariablesAndKeepsItsTreesWhileItHasAnError() {
        model.choose(new LimitKey(LimitKey.TRIALS, 1));
        refresh();
        // At 1,500 MW the three branches give 4,500, 4,000 and 5,000 MW.
        assertThat(model.reading.get().text()).contains("4,000");
        model.setVariable(Term.bare("Pm"), new TrialExpression.Variable(0, 900, 400));
        refresh();
        assertThat(model.plot.figure.get().curves().get(1).y()).containsExactly(5600);
        // Below 1,000 MW only the first branch can set the limit.
        assertThat(model.stages.trees.get().after().all())
                .extracting(LimitNode::title)
                .containsExactly("-Pm + 6000");
        model.stages.stage.set(CompileStage.ROWS);
        assertThat(model.stages.trees.get().afterCounts()).endsWith("0 binaries");

        model.typed("min(1,");
        refresh();
        assertThat(model.expressionError.get()).isPresent();
        assertThat(List.of(model.treesShown.get(), model.treesDimmed.get())).containsOnly(true);
    }

    @Test
    void theFirstResultIsShownUntilAnEditOutdatesIt() {
        assertThat(refresh().statement()).startsWith("flow(NORTH_SOUTH) ≤");
        assertThat(model.reading.get().text()).contains("Run the study to see");
        run(RunKind.RESERVES);
        assertThat(refresh().chosen().status().text()).isEqualTo("binds");
        assertThat(model.source.get()).isEqualTo(new ResultSource("10S", false));

        model.typed("flow(WEST)");
        settle();
        assertThat(model.expressionError.get().orElseThrow().text()).contains("WEST");
        model.store(" 5000 ");
        assertThat(refresh().expression()).isEqualTo("5000");
        assertThat(model.reading.get().text()).contains("outdated");
        assertThat(model.plot.figure.get().title()).isEqualTo("This limit is a constant");
    }

    @Test
    void aSearchGoesRoundItsMatches() {
        List<String> revealed = new ArrayList<>();
        model.stages.setMatches("p", List.of(() -> revealed.add("a"), () -> revealed.add("b")));
        IntStream.range(0, 3).forEach(press -> model.stages.revealNext());
        assertThat(revealed).containsExactly("a", "b", "a");
        assertThat(model.stages.found.get()).startsWith("1 of 2");
    }

    private LimitsViewModel.LimitsPage refresh() {
        settle();
        LimitsViewModel.LimitsPage page = model.refresh(false);
        settle();
        return page;
    }
}
