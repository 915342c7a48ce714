package headroom.network.io;

import static headroom.network.io.NetworkCases.cells;
import static headroom.network.io.NetworkCases.changed;
import static headroom.network.io.NetworkCases.pu;
import static headroom.network.io.NetworkCases.solve;
import static headroom.network.io.NetworkCases.solved;
import static headroom.network.io.NetworkCases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.NetworkText;
import headroom.run.files.NetworkFiles;
import headroom.run.files.Sample;
import headroom.study.StoredNetwork;
import headroom.study.read.StudyReader;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawImportTest {
    /** What stands in braces is in version 35 alone, and what stands in angle brackets is not in version 32. */
    private static final String CASE = """
            {@!IC,SBASE,REV
            }0, 100.0, VERSION, 0, 1, 50.0 / made for a test
            A title with a lone ' in it
            0
            {GENERAL, THRSHZ=0.0001
            RATING, 1, "RATE1 ", "RATING SET 1"
            0 / END OF SYSTEM-WIDE DATA
            }1,'L'ÎLE / A', 230.0,3,1,1,1,1.0,0.0<,1.06,0.94,1.1,0.9>
            2 'TWO' 230.0 1 1
            3,'THREE', 115.0,1,2
            4,'FOUR', 13.8,2,2
            5,'FIVE', 115.0,4,2
            6,'SIX', 115.0,1,2
            0 / END OF BUS DATA
            3,'1 ',1,,,50.0,10.0,0,0,0,-8.0
            3,'2 ',0,,,7.0,1.0
            5,'1 ',1,,,9.0,1.0
            6,'1 ',1,,,2.0D1,0.0
            0 / END OF LOAD DATA
            0 / END OF FIXED SHUNT DATA
            1,'1 ',40,0,99,-99,1.02,1,{0,}150
            4,'A ',0,0,30,-30,1.01,3,{0,}60,0,1,0,0,1,0,100,55,5
            4,'B ',30,0,30,-30,1.01,3,{0,}60,0,1,0,0,1,1,100,55,5
            0 / END OF GENERATOR DATA
            1,-2,'BL',0.01,0.1,0.02,{'a name',}120,140,160
            1,2,'2 ',0.01,0.1,0.02
            3,5,'1 ',0.01,0.1
            (3,6,'@1',0,0.0001,0,80
            )0 / END OF BRANCH DATA
            {3,6,'@1',0.0001,80
            0 / END OF SYSTEM SWITCHING DEVICE DATA
            }2,3,4,'1 ',1,1,1,0,0,2,'T',1
            0,0.1,100,0,0.14,100,0,0.12,100
            1.0,0,0,200,240
            1.0,0,0,150
            1.0,0,0,70
            0 / END OF TRANSFORMER DATA
            1,0,0,10,'NORD EST'
            0 / END OF AREA DATA
            0
            0
            0
            0
            0
            0
            0
            0
            0 / END OF FACTS DATA
            3,{'1',}2,0,1,1.05,0.95,0,{0,}100,'',7.5,{1,}1,20.0
            0 / END OF SWITCHED SHUNT DATA
            0
            Q
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {32, 33, 35})
    void everyVersionGivesTheSameTables(int version) {
        Tables tables = NetworkFiles.tables(write(folder, "a.raw", text(version)));

        assertThat(cells(tables, "zones", "id load_mw")).containsExactly("NORD_EST 0", "AREA_2 70");
        assertThat(cells(tables, "lines", "id normal_mva emergency_mva in_service"))
                .containsExactly("B1_B2_BL 120 140 -", "B1_B2_2 - - -", "B3_B5_1 - - no", "B3_B6_1 80 - -");
        assertThat(cells(tables, "transformers", "id from to normal_mva contingency"))
                .containsExactly(
                        "B2_B3_B4_1_W1 B2 B2_B3_B4_1 200 no",
                        "B2_B3_B4_1_W2 B3 B2_B3_B4_1 150 no",
                        "B2_B3_B4_1_W3 B4 B2_B3_B4_1 70 no");
        assertThat(cells(tables, "buses", "id contingency min_pu"))
                .contains("B2_B3_B4_1 yes -", version == 32 ? "B1 no -" : "B1 no 0.94");
        assertThat(cells(tables, "units", "id max_mw initial_mw"))
                .containsExactly("G1_1 150 40", "G4_A 55 0", "G4_B 55 30");
        assertThat(StudyReader.read(tables).problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {33, 35})
    void theNetworkBehavesAsTheRecordsSay(int version) {
        Network network = solved(write(folder, "a.raw", text(version)));

        // The generator at bus 4 holds bus 3, whose shunt stands between its steps and whose load is partly inductive.
        assertThat(pu(network, "B3")).isCloseTo(1.01, within(1e-6));
        assertThat(network.getShuntCompensatorStream()
                        .mapToDouble(shunt -> shunt.getTerminal().getQ())
                        .sum())
                .isCloseTo(-7.5 * 1.01 * 1.01, within(1e-3));
        assertThat(network.getLoad("B3-L1").getQ0()).isEqualTo(18);
        // The windings lose nothing, so the first carries the load less the generator's output.
        assertThat(network.getBranch("B2_B3_B4_1_W1").getTerminal1().getP()).isCloseTo(70 - 30, within(0.02));
        assertThat(network.getTwoWindingsTransformer("B2_B3_B4_1_W3").getX() * 100)
                .isCloseTo((0.14 + 0.12 - 0.1) / 2, within(1e-9));
        assertThat(network.getGenerator("G4_A").isVoltageRegulatorOn()).isTrue();
        assertThat(network.getBusBreakerView()
                        .getBus("B1")
                        .getVoltageLevel()
                        .<SlackTerminal>getExtension(SlackTerminal.class))
                .isNotNull();

        network.getLoad("B3-L1").getTerminal().disconnect();
        assertThat(pu(solve(network), "B3")).isCloseTo(1.01, within(1e-6));
    }

    @Test
    void theEncodingAndTheLineEndsChangeNothing() throws IOException {
        Path windows = Files.write(
                folder.resolve("b.RAW"),
                (text(33).replace("\n", "\r\n") + "\u001a").getBytes(Charset.forName("windows-1252")));

        NetworkOutline outline = NetworkOutlines.ofFile(windows);

        assertThat(outline).isEqualTo(NetworkOutlines.ofFile(write(folder, "a.raw", text(33))));
        assertThat(outline.buses().get(0).name()).isEqualTo("L'ÎLE / A");
    }

    @Test
    void whatIsNotModelledIsSaid() {
        String text = changed(text(33), "0 / END OF FACTS", "'UPFC',1,2\n0 / END OF FACTS")
                .replace("0\nQ", "0\n3,'1',1\n0\nQ");

        assertThat(CanonicalNetwork.read(write(folder, "a.raw", text)).notes())
                .extracting(Message::text)
                .anyMatch(note -> note.contains("INDUCTION MACHINE"))
                .anyMatch(note -> note.contains("UPFC"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "50.0,10.0 | 5x.0,10.0 | line 11: PL must be a number",
                "6,'1 ',1 | 8,'1 ',1 | line 14: The file has no bus 8",
                "6,'SIX' | 3,'SIX' | line 9: Bus 3 is defined twice",
                "6,'SIX' | 6,'SIX | line 9: A quotation mark is not closed",
                "3,5,'1 ',0.01,0.1 | 3,5,'1 ',0.01 | line 23: The field X has no value",
                "100.0, 33 | 100.0, 30 | line 1: This is RAW version 30",
                "0, 100.0 | 1, 100.0 | line 1: This file holds changes"
            })
    void aBadFileNamesItsLine(String from, String to, String message) {
        Path file = write(folder, "a.raw", changed(text(33), from, to));

        assertThatThrownBy(() -> CanonicalNetwork.read(file))
                .isInstanceOf(UserException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 35})
    void aFileThatIsCutAnywhereInItsDataIsRefused(int version) {
        String text = text(version);
        for (int length = 0; length <= text.indexOf("0 / END OF SWITCHED"); length++) {
            String start = text.substring(0, length);
            Path file = write(folder, "a.raw", start);

            assertThatThrownBy(() -> CanonicalNetwork.read(file), start)
                    .isInstanceOf(UserException.class)
                    .hasMessageContaining("line " + Math.max(1, start.lines().count()) + ":");
        }
    }

    @Test
    void theSampleHoldsTheNetworkOfItsSourceFile() {
        Layers sample = Sample.TWIN_RIVERS.layers();
        NetworkOutline source = NetworkOutlines.ofFile(Path.of("sample-studies", "twin-rivers", "twin-rivers.raw"));

        NetworkMerge again = NetworkMerge.of(
                sample,
                Scenario.BASE,
                NetworkMerge.stored(sample.base()),
                source,
                ImportChoices.DEFAULT,
                new AtomicLong(sample.highestKey())::incrementAndGet);

        // Another Java may compress the same network to other bytes.
        assertThat(again.batch().edits()).allMatch(edit -> edit.table().equals("network"));
        assertThat(tags(StoredNetwork.dataOf(sample.base().get("network"))))
                .containsExactlyInAnyOrderElementsOf(tags(source.text()));
    }

    private static List<String> tags(String stored) {
        return List.of(new String(NetworkText.xiidm(stored), StandardCharsets.UTF_8).split("<"));
    }

    /** What stands in round brackets is in the older versions alone. */
    private static String text(int version) {
        return CASE.replaceAll("(?s)\\{(.*?)}", version == 35 ? "$1" : "")
                .replaceAll("(?s)\\((.*?)\\)", version == 35 ? "" : "$1")
                .replaceAll("<(.*?)>", version == 32 ? "" : "$1")
                .replace("VERSION", Integer.toString(version));
    }
}
