package headroom.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.table.spelling.DateOrder;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FileViewModelsTest extends ViewModelTestBase {
    @BeforeEach
    void openSample() {
        open(Sample.THREE_ZONES);
    }

    @Test
    void anImportFollowsItsZoneAndItsColumns() throws IOException {
        Path file = Files.writeString(
                folder.resolve("in.csv"), "time,wind,sun\n2027-01-18 01:00,7,1\n2027-01-18 02:00,8,2\n");
        SeriesImportViewModel model = new SeriesImportViewModel(
                study, workspace.workers.latestTask(), notices, SeriesImportViewModel.SourceFile.read(file, null));
        model.zone.text.set("Mars");
        settle();
        assertThat(model.preview.get().notes().text()).contains("Mars");
        assertThat(model.canImport.get()).isFalse();

        // 01:00 at −04:00 is midnight in Toronto, where the study starts.
        model.zone.text.set("-04:00");
        model.stamp.select(model.stamp.items.get().get(0));
        model.columns.get().get(1).name().set("demand");
        model.columns.get().get(2).wanted().set(false);
        assertThat(model.canImport.get()).as("before the preview has caught up").isFalse();
        settle();
        model.importSeries();
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "series", "demand"))
                .startsWith("7", "8", "3750");
        assertThat(study.snapshot().tables().get("series").columns()).containsExactly("time", "demand");
    }

    @Test
    void anAmbiguousDateIsAskedAboutAndChangesOnlyOnceConfirmed() {
        ReadingViewModel model = new ReadingViewModel(study, workspace.workers.latestTask(), notices);
        model.check();
        settle();
        assertThat(model.question.get()).isNull();

        set("steps", 0, "start", "03/02/2027");
        model.check();
        settle();
        assertThat(List.of(model.dates.unanswered.get(), model.numbers.unanswered.get()))
                .containsExactly(true, false);
        model.dates.answer.select(DateOrder.MDY);
        model.answer(false);
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "steps", "start")).containsExactly("03/02/2027");
        model.answer(true);
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "steps", "start")).containsExactly("2027-03-02T00:00");
    }
}
