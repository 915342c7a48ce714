package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.Language;
import headroom.run.files.Sample;
import headroom.table.Row;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Target;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FrenchWindowTest extends WindowTestBase {
    @AfterEach
    void backToEnglish() {
        Language.ENGLISH.choose();
    }

    @Test
    void theMenuChangesTheLanguageAtOnceAndNothingIsLost() {
        open(Sample.THREE_ZONES);
        Row unit = snapshot().tables().get("units").rows().get(0);
        onFx(() -> workspace().cursor.moveTo(18));
        onFx(() -> workspace()
                .navigator
                .navigate(Target.StudyCell.of(workspace().study.snapshot().tables(), "units", unit.get("id"))));
        settle();
        onFx(() -> lookup("#units-maneuver_cost").queryTextInputControl().setText("12.5"));

        speak(Language.FRENCH);

        assertThat(text(".side-bar")).contains("Aperçu", "Données");
        assertThat(text("#time")).isEqualTo("lun. 18 janv. 18:00");
        assertThat(find("#units-maneuver_cost", TextField.class).getText()).isEqualTo("12,5");
        assertThat(ButtonType.CANCEL.getText()).isEqualTo("Annuler");
        assertThat(ask(() -> new Preferences(folder).language.get())).contains(Language.FRENCH);

        onFx(() -> lookup("#units-maneuver_cost").queryTextInputControl().setText("1,234"));
        onFx(() -> workspace().study.commitEditors());
        settle();
        assertThat(maneuverCost()).isEqualTo("1.234");
        onFx(() -> workspace().study.undo());
        onFx(() -> workspace().study.undo());
        settle();
        assertThat(maneuverCost()).isEqualTo(unit.get("maneuver_cost"));

        onFx(() -> lookup("#tab-links").queryAs(ToggleButton.class).fire());
        settle();
        assertThat(text("#grid")).contains("Pertes", "CA");

        speak(Language.ENGLISH);
        assertThat(text("#grid")).contains("loss", "ac");
        assertThat(ButtonType.CANCEL.getText()).isEqualTo("Cancel");
    }

    @Test
    void numbersAreWrittenAndReadInTheLanguage() {
        assertThat(Formats.quantity(1234.5, "m")).isEqualTo("1,234.50 m");
        assertThatThrownBy(() -> Formats.parse("1,234")).hasMessageContaining("two ways");
        Language.FRENCH.choose();
        assertThat(Formats.quantity(1234.5, "m")).isEqualTo("1\u00a0234,50 m");
        assertThat(Formats.mw(-0.25)).isEqualTo("−0,25 MW");
        assertThat(Stream.of("1,234", "1 234,5", "0.5", "-2,5e3").map(Formats::parse))
                .containsExactly(1.234, 1234.5, 0.5, -2500.0);
    }

    private String maneuverCost() {
        return snapshot().tables().get("units").rows().get(0).get("maneuver_cost");
    }

    private void speak(Language language) {
        onFx(() -> lookup("#studyMenu").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "language".equals(item.getId()))
                .flatMap(menu -> ((Menu) menu).getItems().stream())
                .filter(item -> item.getText().equals(language.title()))
                .forEach(item -> item.fire()));
        settle();
    }
}
