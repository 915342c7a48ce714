package headroom.network.io;

import static headroom.network.io.NetworkCases.MATPOWER;
import static headroom.network.io.NetworkCases.cells;
import static headroom.network.io.NetworkCases.changed;
import static headroom.network.io.NetworkCases.pu;
import static headroom.network.io.NetworkCases.solved;
import static headroom.network.io.NetworkCases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.NetworkFiles;
import headroom.study.read.StudyReader;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatpowerImportTest {
    @TempDir
    Path folder;

    /** The solved voltages go into MATPOWER's branch equations, with the file's own numbers, and every bus must balance. */
    @Test
    void theNetworkHasTheAdmittancesOfTheCase() {
        Network network = solved(write(folder, "a.m", MATPOWER));
        Map<Integer, Complex> leavingMva = new HashMap<>();
        Map<String, Integer> turns = new HashMap<>();

        for (double[] row : matrix("branch").subList(0, 7)) {
            Complex from = voltage(network, row[0]);
            Complex to = voltage(network, row[1]);
            Complex series = new Complex(row[2], row[3]).reciprocal();
            Complex own = series.add(new Complex(0, row[4] / 2));
            Complex tap = polar(row[8] == 0 ? 1 : row[8], row[9]);
            Complex sent = from.multiply(own.multiply(from)
                            .divide(tap.norm() * tap.norm())
                            .subtract(series.multiply(to).divide(tap.conjugate()))
                            .conjugate())
                    .multiply(200);
            Complex back = to.multiply(own.multiply(to)
                            .subtract(series.multiply(from).divide(tap))
                            .conjugate())
                    .multiply(200);
            leavingMva.merge((int) row[0], sent, Complex::add);
            leavingMva.merge((int) row[1], back, Complex::add);
            String stem = "B" + (int) row[0] + "_B" + (int) row[1];
            Terminal end = network.getBranch(stem + "_" + turns.merge(stem, 1, Integer::sum))
                    .getTerminal1();
            assertThat(new Complex(end.getP(), end.getQ()).subtract(sent).norm())
                    .as(stem)
                    .isLessThan(1e-6);
        }

        double square2 = Math.pow(pu(network, "B2"), 2);
        // Bus 3 is a PV bus whose generator is off, and bus 6 a PQ bus with one that runs.
        Map.of(
                        2, new Complex(-90 - 2 * square2, -30 - 10 * square2),
                        3, new Complex(-120, -20 + 15 * Math.pow(pu(network, "B3"), 2)),
                        5, new Complex(-60, -10),
                        6, new Complex(30 - 25, 8 - 5))
                .forEach((bus, mva) -> assertThat(
                                mva.subtract(leavingMva.get(bus)).norm())
                        .as("bus " + bus)
                        .isLessThan(0.02));
        assertThat(leavingMva.get(4).getReal()).isCloseTo(115, within(0.02));
        assertThat(pu(network, "B4")).isCloseTo(1.02, within(1e-6));
        assertThat(voltage(network, 1).subtract(1.03).norm()).isLessThan(1e-6);
    }

    @Test
    void theTablesHaveTheAreasTheCoreAndWhatIsInService() {
        Tables tables = NetworkFiles.tables(write(folder, "a.m", MATPOWER));

        assertThat(cells(tables, "zones", "id load_mw fixed_mw")).containsExactly("AREA_1 90 -", "AREA_2 205 -");
        assertThat(cells(tables, "links", "id min_mw max_mw")).containsExactly("AREA_1_AREA_2 -250 250");
        assertThat(cells(tables, "buses", "id grid max_pu"))
                .containsExactly(
                        "B1 yes 1.1", "B2 yes 1.1", "B3 yes 1.05", "B4 no 1.1", "B5 yes 1.1", "B6 no 1.1", "B7 no 1.1");
        assertThat(cells(tables, "lines", "id rating_mw normal_mva emergency_mva in_service"))
                .containsExactly(
                        "B1_B2_1 - 200 240 -",
                        "B1_B2_2 - 200 - -",
                        "B3_B6_1 75 50 - -",
                        "B2_B1_1 - 200 - no",
                        "B6_B7_1 - 50 - no");
        assertThat(cells(tables, "transformers", "id rating_mw link"))
                .containsExactly("B2_B3_1 - AREA_1_AREA_2", "B2_B4_1 140 -", "B1_B5_1 - AREA_1_AREA_2", "B5_B3_1 - -");
        assertThat(cells(tables, "units", "id bus min_mw max_mw initial_mw"))
                .containsExactly(
                        "G1_1 B1 0 300 100",
                        "G4_1 B4 20 80 60",
                        "G4_2 B4 20 80 55",
                        "G3_1 B3 10 70 0",
                        "G6_1 B6 0 90 30");
        assertThat(StudyReader.read(tables).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"40, -40, 37", "-40, 40, -40"})
    void aDcLineCarriesItsSetPointLessItsLosses(double sentMw, double atFromMw, double atToMw) {
        String loss = sentMw > 0 ? "1 0.05" : "0 0";
        Path file = write(
                folder,
                "a.m",
                MATPOWER + "mpc.dcline = [2 5 1 %s 0 0 0 1.01 1 -50 60 -99 99 -99 99 %s];".formatted(sentMw, loss));

        Network network = solved(file);

        HvdcLine line = network.getHvdcLine("DC_B2_B5_1");
        assertThat(-line.getConverterStation1().getTerminal().getP()).isCloseTo(atFromMw, within(1e-3));
        assertThat(-line.getConverterStation2().getTerminal().getP()).isCloseTo(atToMw, within(1e-3));
        assertThat(pu(network, "B2")).isCloseTo(1.01, within(1e-6));
        assertThat(cells(NetworkFiles.tables(file), "links", "id kind from min_mw max_mw"))
                .contains("DC_B2_B5_1 dc AREA_1 -50 60");
    }

    @Test
    void commentsContinuationsAndOtherSpellingsChangeNothing() throws IOException {
        String text = changed(MATPOWER, "2 1 90 30 2", "% [ a comment's bracket\n2, 1, 9e1, ... more\n +30. 2")
                .replace(
                        "mpc.gen = [",
                        "%{\nmpc.bus = [];\n%}\nmpc.gencost(1, 2) = 3;\nmpc.note = 'it''s 5% é';\nmpc.gen=[")
                .replace("0.9;", "0.9")
                .replace("mpc", "s")
                .replace("\n", "\r\n");
        Path other = Files.write(folder.resolve("b.M"), (text + "return;").getBytes(StandardCharsets.UTF_16));

        assertThat(NetworkOutlines.ofFile(other)).isEqualTo(NetworkOutlines.ofFile(write(folder, "a.m", MATPOWER)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 1 60 10 | 5 1 6O 10 | line 9: PD must be a number",
                "5 1 60 10 | 5 1 NaN 10 | line 9: PD must be a number",
                "5 1 60 10 | 5 1 10 | line 9: This row of bus has 12 values",
                "5 1 60 10 | 5 1 60 60 10 | line 9: This row of bus has 14 values",
                "5 1 60 10 | 2 1 60 10 | line 9: Bus 2 is defined twice",
                "3 6 0.03 | 3 8 0.03 | line 28: The file has no bus 8",
                "mpc.gen = [ | mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3; mpc.gen = [ | line 13: Headroom reads the data of a case and runs no code",
                "mpc.gen = [ | mpc = scale_load(2, mpc); mpc.gen = [ | line 13: Headroom reads the data",
                "mpc.gen = [ | mpc.gen = 2 * [ | line 13: Headroom reads the data",
                "mpc.baseMVA = 200 | mpc.baseMVA = 200/2 | line 3: baseMVA must be a number"
            })
    void aBadFileNamesItsLine(String from, String to, String message) {
        Path file = write(folder, "a.m", changed(MATPOWER, from, to));

        assertThatThrownBy(() -> CanonicalNetwork.read(file))
                .isInstanceOf(UserException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMinimumAboveItsMaximumIsLoweredWithAWarning() {
        NetworkOutline outline = NetworkOutlines.ofFile(write(folder, "a.m", changed(MATPOWER, "1 90 0;", "1 90 95;")));

        assertThat(outline.generators())
                .filteredOn(generator -> generator.id().equals("G6_1"))
                .extracting(NetworkOutline.OutlineGenerator::minMw)
                .containsExactly(90.0);
        assertThat(outline.notes()).extracting(Message::text).anyMatch(note -> note.endsWith("for both (1): 18."));
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        for (int length = 0; length <= MATPOWER.lastIndexOf(']'); length++) {
            String start = MATPOWER.substring(0, length);
            Path file = write(folder, "a.m", start);

            assertThatThrownBy(() -> CanonicalNetwork.read(file), start)
                    .isInstanceOf(UserException.class)
                    .hasMessageContaining("line " + Math.max(1, start.lines().count()) + ":");
        }
    }

    private static List<double[]> matrix(String name) {
        return MATPOWER.substring(MATPOWER.indexOf("mpc." + name))
                .lines()
                .skip(1)
                .takeWhile(line -> !line.equals("];"))
                .map(line -> Stream.of(line.replace(";", "").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static Complex voltage(Network network, double number) {
        String id = "B" + (int) number;
        return polar(pu(network, id), network.getBusBreakerView().getBus(id).getAngle());
    }

    private static Complex polar(double size, double degrees) {
        return new Complex(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).multiply(size);
    }
}
