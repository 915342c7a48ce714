package headroom.store.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.run.files.StudyFiles;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Братская, windows-1251",
        "ГЭС 1, windows-1251",
        "Юг, KOI8-R",
        "東京, Shift_JIS",
        "ダム, Shift_JIS",
        "三峡, GBK",
        "台北, Big5",
        "서울, EUC-KR",
        "Κρεμαστά, windows-1253",
        "Québec, IBM850",
        "Québec, x-MacRoman"
    })
    void anotherCodePageIsWarnedOfAndReadOnceNamed(String name, Charset encoding) throws IOException {
        assertMended(studyNamed(name, encoding), encoding, name);
    }

    @ParameterizedTest
    @CsvSource({"QuÃ©bec, Québec", "CÃ´te et Rivière, Côte et Rivière", "lâ€™eau, l’eau", "Ã‰ole, Éole", "Ð®Ð³, Юг"})
    void textThatASpreadsheetGarbledIsWarnedOfAndMended(String garbled, String name) throws IOException {
        Path study = studyNamed(garbled, StandardCharsets.UTF_8);
        Path workbook = folder.resolve("study.xlsx");
        Studies.convert(study, workbook);

        assertMended(study, StandardCharsets.UTF_8, name);
        assertMended(workbook, StandardCharsets.UTF_8, name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«\u00a0Été\u00a0» à Bâle\u00a0: 5 m³/s à 2 °C",
                "ÉTÉ\u00a0: créée",
                "São Simão geração",
                "Skellefteå Rebnis älv",
                "¿Él? Ñuble ½ ©"
            })
    void westernTextDrawsNoWarning(String name) throws IOException {
        StudyFiles.Loaded loaded = StudyFiles.read(studyNamed(name, Encodings.WINDOWS));

        assertThat(loaded.warnings()).isEmpty();
        assertThat(nameOf(loaded)).isEqualTo(name);
    }

    @Test
    void soundUnicodeStaysSoAndOtherBytesMustFitTheName() throws IOException {
        Path study = studyNamed("Québec Юг", StandardCharsets.UTF_8);
        assertThat(nameOf(StudyFiles.read(study, Charset.forName("windows-1251"))))
                .isEqualTo("Québec Юг");

        Files.writeString(study.resolve("notes.csv"), "note\nQuébec", Encodings.WINDOWS);
        assertThatThrownBy(() -> StudyFiles.read(study, StandardCharsets.UTF_8))
                .hasMessageContaining("notes is not text in the encoding UTF-8");
    }

    private static void assertMended(Path study, Charset encoding, String name) {
        assertThat(StudyFiles.garbled(StudyFiles.read(study).warnings())).isPresent();
        StudyFiles.Loaded named = StudyFiles.read(study, encoding);
        assertThat(named.warnings()).isEmpty();
        assertThat(nameOf(named)).isEqualTo(name);
    }

    private static String nameOf(StudyFiles.Loaded loaded) {
        return Studies.column(loaded.layers().base(), "study", "value").get(0);
    }

    private Path studyNamed(String name, Charset encoding) throws IOException {
        Path study = Studies.copyIn(folder);
        Files.writeString(study.resolve("study.csv"), "key,value\nname," + name + "\n", encoding);
        return study;
    }
}
