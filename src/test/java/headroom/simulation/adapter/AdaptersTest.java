package headroom.simulation.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import headroom.simulation.DynamicData;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SmallGrid;
import headroom.simulation.SwingCurves;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.SimulatorSettings;
import headroom.study.stability.StabilityCriteria;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptersTest {
    private static final String CONVERTED = """
            {"Line": [{"idx": "Line_1", "b": 0.1}, {"idx": "Line_2"}],
             "GENCLS": [{"idx": "GENCLS_1", "gen": 3, "fn": 60}, {"idx": "GENCLS_2", "gen": %d, "fn": 60}]}
            """;

    private final SimulatorInput input = SmallGrid.input(
            StabilityCriteria.DEFAULT,
            new DisturbanceEvent(true, "B2", 0.1, 0.2, 0.001),
            SmallGrid.trip("L23"),
            SmallGrid.trip("G1_1"),
            SmallGrid.trip("G2_A"));

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void andesGetsItsOwnSpellingOfTheRunningMachines() {
        assertThat(AndesInputs.dyr(input)).isEqualTo("1 'GENCLS' 100 1e7 0 /\n2 'GENCLS' 102 4 0 /\n");
        assertThat(AndesInputs.raw(input.grid())).contains("\n1,'100',", "\n2,'102',");
    }

    @Test
    void aDamagedDyrFileNamesItsLine() {
        assertThatThrownBy(() -> DynamicData.read("a.dyr", "1 'GENCLS' 1 3 0 /\n\n2 'GENROU' 1 8\n 0.03"))
                .hasMessageStartingWith("a.dyr, line 3:");
        assertThatThrownBy(() -> DynamicData.read("a.dyr", "/ only a comment"))
                .hasMessageContaining("no dynamic model");
        assertThatThrownBy(() -> DynamicData.read("a.dyr", "1 'GENCLS' 1 3 0 /").requireModels(input.grid()))
                .hasMessage("G2_B runs, but the DYR file has no model for the machine B at bus 2");
    }

    @Test
    void andesGetsTheFrequencyTheShuntsAndTheEvents() throws IOException {
        JsonNode json =
                new JsonMapper().readTree(new AndesCase(input, file("case.json", CONVERTED.formatted(1))).json());

        assertThat(json.findValuesAsText("fn")).containsExactly("50.0", "50.0");
        assertThat(json.findValuesAsText("b")).containsExactly("0.0", "0.0", "-0.4", "0.2", "-0.4", "0.2");
        assertThat(json.findValuesAsText("dev")).containsExactly("Line_2", "Line_2_1", "Line_2_2", "GENCLS_2");
        assertThat(json.findValues("xf").stream()
                        .mapToDouble(x -> 1 / x.asDouble())
                        .sum())
                .isCloseTo(1000, within(1e-9));
        assertThat(json.findValues("tc")).allMatch(time -> time.asDouble() >= 0.2 && time.asDouble() < 0.2005);

        Path unmodelled = file("other.json", CONVERTED.formatted(2));
        assertThatThrownBy(() -> new AndesCase(input, unmodelled)).hasMessageStartingWith("G1_1 runs, but");
    }

    @Test
    void andesOpensADeadIslandsBranchesOnceTheFaultIsGone() throws IOException {
        SimulatorInput cutOff = SmallGrid.input(
                StabilityCriteria.DEFAULT,
                new DisturbanceEvent(true, "B2", 0.05, 0.1, 1e-4),
                SmallGrid.trip("L12"),
                SmallGrid.trip("G2_B"));

        JsonNode json =
                new JsonMapper().readTree(new AndesCase(cutOff, file("case.json", CONVERTED.formatted(1))).json());

        assertThat(json.findValuesAsText("dev")).contains("Line_1", "Line_2", "GENCLS_1");
        double clearedSeconds = json.findValues("tc").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow();
        assertThat(json.findValues("t")).allMatch(time -> time.asDouble() > clearedSeconds && time.asDouble() < 0.101);
    }

    @Test
    void andesOutputIsReadByNameAndNotWhenItIsCutShort() throws IOException {
        Path list = file("out.lst", " 0, Time [s], t\n 1,  delta GENCLS 1, $a,b$\n 2, omega GENCLS 2, w\n");
        AndesCase andes = new AndesCase(input, file("case.json", CONVERTED.formatted(1)));

        SwingCurves curves = andes.curves(AndesOutput.read(list, array(0, Math.PI, 1, 0.5, Math.PI / 2, 1.02)));

        assertThat(curves.seconds()).containsExactly(0, 0.5);
        assertThat(curves.anglesDeg().get("G2_B")).containsExactly(180, 90);
        assertThat(curves.frequenciesHz().get("G1_1")).containsExactly(50, 51);
        Path cut = array(0, 1, 1, 0.5);
        assertThatThrownBy(() -> AndesOutput.read(list, cut)).hasMessageContaining("wrote no out.npz");
    }

    private Path array(double... values) throws IOException {
        byte[] header =
                "{'descr': '<f8', 'fortran_order': False, 'shape': (2, 3), }\n".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes =
                ByteBuffer.allocate(10 + header.length + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(0).putShort((short) header.length).put(header);
        DoubleStream.of(values).forEach(bytes::putDouble);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("out.npz")))) {
            zip.putNextEntry(new ZipEntry("data.npy"));
            zip.write(bytes.array());
        }
        return folder.resolve("out.npz");
    }

    @Test
    void aCommandsCurvesAreReadByMachineAndAnUnknownColumnIsRefused() throws IOException {
        Path file = file(
                "curves.csv", "Seconds;ANGLE:2:b;angle:2:A;pu:3\r\n0;1,5;9;1\r\n0,1;2,5E+1;9;0,9\r\n0,2;NaN;9;0\r\n");

        SwingCurves curves = CurvesFile.read(file, input.grid()).whileFinite();

        assertThat(curves.anglesDeg()).containsOnlyKeys("G2_B");
        assertThat(curves.anglesDeg().get("G2_B")).containsExactly(1.5, 25);
        assertThat(curves.voltagesPu().get("B3")).containsExactly(1, 0.9);
        Path wrong = file("curves.csv", "seconds,volts:3\n0,1\n");
        assertThatThrownBy(() -> CurvesFile.read(wrong, input.grid())).hasMessageContaining("column volts:3");
    }

    @Test
    void anyProgramThatAStudyNamesNeedsPermissionForWhereItIsFound() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String name : List.of("one/andes", "two/andes", "two/run.bat")) {
            Files.createDirectories(folder.resolve(name).getParent());
            programs.add(file(name, ""));
            assertThat(folder.resolve(name).toFile().setExecutable(true)).isTrue();
        }
        Function<String, Map<String, String>> pathOf = name ->
                Map.of("HOME", folder.toString(), "PATH", folder.resolve(name).toString());
        Function<String, SimulatorSettings> naming = program -> new SimulatorSettings("S", true, program, List.of(), 1);
        AllowedCommands allowed = new AllowedCommands(folder);

        assertThat(allowed.allows(SimulatorCommand.find(SimulatorSettings.DEFAULT, pathOf.apply("one"))))
                .isTrue();
        SimulatorCommand named = SimulatorCommand.find(naming.apply("andes"), pathOf.apply("one"));
        assertThat(named.program()).isEqualTo(programs.get(0).toString());
        assertThat(allowed.allows(named)).isFalse();
        allowed.allow(named);
        assertThat(allowed.allows(named)).isTrue();
        assertThat(allowed.allows(SimulatorCommand.find(naming.apply("andes"), pathOf.apply("two"))))
                .isFalse();

        assertThatThrownBy(() -> SimulatorCommand.find(naming.apply("one/andes"), pathOf.apply("")))
                .hasMessageContaining("relative path");
        assertThatThrownBy(() -> SimulatorCommand.find(naming.apply("run.bat"), pathOf.apply("two")))
                .hasMessageContaining("batch file");
        assertThatThrownBy(() -> SimulatorCommand.find(SimulatorSettings.DEFAULT, pathOf.apply("none")))
                .hasMessageContaining("micromamba create");
    }
}
