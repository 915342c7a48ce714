package headroom.ui.reserves;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In three-zones, the 10NS margin is 5,700 MW less the demand, which is 5,650 MW at 17:00 and 5,750 MW at 18:00. */
class ReservesViewModelTest extends ViewModelTestBase {
    private ReservesViewModel model;

    @BeforeEach
    void makeModel() {
        openTheEvening();
        model = new ReservesViewModel(cursor, workspace.runs, workspace.navigator, workspace.workers);
        model.reserve.set("10NS");
    }

    @Test
    void marginsAgainstAScheduleThatIsMissingRunItFirst() {
        model.againstSchedule.set(true);
        model.refresh(study.snapshot());
        model.noMargins.get().orElseThrow().action().run();
        pump(() -> workspace.runs.queue().size() == 2);
        assertThat(workspace.runs.queue())
                .extracting(Run::kind)
                .containsExactly(RunKind.SCHEDULE, RunKind.PLAN_RESERVES);
    }

    @Test
    void aStepShowsItsMarginAndItsFiguresUntilItIsEdited() {
        run(RunKind.RESERVES);
        cursor.moveTo(1);
        ReservesViewModel.MarginAtStep found = model.margin(selection());
        assertThat(found.title()).isEqualTo("10NS on Mon 18 Jan 18:00");
        assertThat(found.margin()).isEqualTo(new StatusMessage(Tone.DANGER, "−50 MW"));
        // Several dispatches reach this margin, but in each the requirement is the worst loss.
        List<ReservesViewModel.StepFigure> figures = found.figures();
        assertThat(figures)
                .extracting(ReservesViewModel.StepFigure::name)
                .containsExactly("Requirement", "Extra load at SOUTH", "Worst contingency", "Second contingency");
        assertThat(figures.get(0).value()).isEqualTo(figures.get(2).value());

        set("series", 18, "demand", "5000");
        settle();
        assertThat(model.margin(selection()).margin().tone()).isEqualTo(Tone.OUTDATED);
        model.reserve.set("GONE");
        assertThat(selection().reserve()).isEqualTo("10S");
    }

    @Test
    void theAdvisedActionsAreProgrammedAndCancelled() {
        RestorationViewModel restoration = new RestorationViewModel(study);
        run(RunKind.RESERVES);
        cursor.moveTo(1);
        // Each of the two cheap actions gives about 40 MW, and 50 are missing.
        RestorationViewModel.RestorationAdvice advice = restoration.advice(selection());
        assertThat(advice.actions()).isEqualTo("1. Demand response\n2. Lower voltage by 3 %");
        assertThat(advice.note()).contains("F30NS").doesNotContain("10NS");

        restoration.program(restoration.choices(selection()), selection().step());
        settle();
        assertThat(restoration.advice(selection()).programmed()).containsOnlyKeys("DEMAND_RESPONSE", "VOLTAGE");
        assertThat(restoration.advice(selection()).actions())
                .as("the advice is outdated")
                .isEmpty();

        restoration.cancel("VOLTAGE", selection().step());
        run(RunKind.RESERVES);
        assertThat(model.margin(selection()).margin().text()).isEqualTo("−10 MW");
        assertThat(restoration.advice(selection()).actions()).isEqualTo("1. Lower voltage by 3 %");
    }

    @Test
    void aFullLinkBottlesUpWhatItsZoneCouldGive() {
        // The north can give 8 × 500 + 4 × 200 = 4,800 MW. With no limit, only its link of 4,000 MW holds it back.
        set("limits", 0, "expression", "99999");
        set("links", 0, "max_mw", "4000");
        run(RunKind.RESERVES);
        BottlenecksViewModel why =
                new BottlenecksViewModel(workspace.runs, workspace.navigator, notices, workspace.workers);
        model.reserve.set("HA");
        why.show(selection());
        why.solve();
        pump(() -> why.explanation.get().summary().contains("is bottled up:"));

        assertThat(why.explanation.get().summary()).startsWith("800 MW");
        assertThat(why.explanation.get().constraints()).singleElement().satisfies(link -> {
            assertThat(link.id()).isEqualTo("NORTH_SOUTH");
            assertThat(link.state()).isEqualTo("This link is full at 4,000 MW.");
            assertThat(link.frees()).isEqualTo("Lifting it alone frees 800 MW");
        });
    }

    private ReserveStep selection() {
        return model.selection(study.snapshot());
    }
}
