package headroom.ui.outages;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.network.SmallGrid;
import headroom.store.sqlite.StudyFile;
import headroom.study.OutageRequest.RequestStatus;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** With one of the second plant's two lines out, losing the other puts the whole 280 MW on a line of 250 MVA. */
class NetworkOutageTest extends ViewModelTestBase {
    @Test
    void anOverloadThatAnOutageBringsIsListedReportedAndAskedAbout() throws IOException {
        Sketch sketch = SmallGrid.triangle(140, 140, 250)
                .line(2, 3, 0.02, 0)
                .sketch(folder)
                .replace("reserves", "id,direction,yield,requirement,restore", "R,up,max,0,yes")
                .add("outages", "id,equipment,kind,start,end,status", "WORK,B2_B3_2,out,@0,@1,requested");
        Path file = folder.resolve("grid.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        OutagePlanner planner =
                new OutagePlanner(study, workspace.runs, workspace.navigator, notices, workspace.workers);
        AssessmentViewModel model = new AssessmentViewModel(planner, workspace.exports);
        model.refresh();
        pump(() -> planner.assessment.state().done().isEmpty());
        model.refresh();

        assertThat(model.status.get().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.status.get().text()).contains("insecure at 1 of 1 steps with the outage, and at 0 without");
        assertThat(model.figures.getValue().orElseThrow().network().lines())
                .singleElement()
                .satisfies(line -> assertThat(line.cells()).startsWith("B1_B3_1", "B2_B3_1", "No finding", "112.0 %"));

        Path report = picker.answer(folder.resolve("report.html"));
        model.saveReport();
        DecisionViewModel decision =
                new DecisionViewModel(planner, planner.entries(), RequestStatus.APPROVED, workspace.workers);
        decision.refresh();
        pump(() -> decision.assessment.state().done().isEmpty());
        decision.refresh();
        settle();
        assertThat(Files.readString(report)).contains("brings or makes worse</h3>", "112.0 %");
        assertThat(decision.warnings.get()).contains("After the loss of B2_B3_1, B1_B3_1 carries 280.");
        assertThat(decision.confirm()).as("with no reason").isFalse();
    }
}
