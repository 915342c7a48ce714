package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.UserNotices.Notice;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WindowViewModelTest extends ViewModelTestBase {
    private WindowViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        model = new WindowViewModel(study, notices, workspace.watch, workspace.exports, workspace.preferences);
    }

    @Test
    void aStudyWithoutANameTakesThatOfItsFile() {
        set("study", 0, "value", "Winter peak");
        settle();
        model.refresh();
        assertThat(model.name.get()).isEqualTo("Winter peak");

        set("study", 0, "value", "");
        settle();
        model.refresh();
        assertThat(model.name.get()).isEqualTo("three-zones");
    }

    @Test
    void aLongFailureIsCutToEightLines() {
        notices.current.set(Optional.of(new Notice("1\n2\n3\n4\n5\n6\n7\n8\n9", true)));
        model.refresh();
        assertThat(model.notice.get()).isEqualTo(new StatusMessage(Tone.DANGER, "1\n2\n3\n4\n5\n6\n7\n8"));
    }

    @Test
    void theThemeIsKeptForTheNextStart() {
        model.switchTheme();
        model.refresh();
        assertThat(model.dark.get()).isTrue();
        assertThat(new Preferences(folder).theme.get()).isEqualTo(Theme.DARK);
    }
}
