package headroom.simulation.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.cli.Console;
import headroom.milp.Budget;
import headroom.network.export.RawExport;
import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedLoad;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.run.files.StudyFiles;
import headroom.simulation.NoVerdictException;
import headroom.simulation.RunOutcome;
import headroom.simulation.TwoAreas;
import headroom.store.csv.CsvReading;
import headroom.study.Study;
import headroom.study.read.StabilityTables;
import headroom.study.read.StudyReader;
import headroom.study.stability.StabilitySettings;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.SerializationUtils;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferFlowTest {
    private static final StudyFiles.Loaded SAMPLE = StudyFiles.read(TwoAreas.SAMPLE);

    /** With a ratio, a phase shift, magnetising, line reactors, a switched shunt, a three-winding transformer and a dead bus. */
    private static final String AWKWARD = """
            0, 100, 33, 0, 1, 50


            101,'A',13.8,2,1,1,1,1,0
            205,'B',230,1,1,1,1,1,0
            307,'C',230,3,2,1,1,1,0
            409,'D',115,1,2,1,1,1,0
            511,'E',25,1,2,1,1,1,0
            613,'F',230,4,2,1,1,1,0
            0
            409,'LD',1,2,1,250,40,0,0,0,0,1,1
            511,'1',1,2,1,20,5,0,0,0,0,1,1
            0
            205,'1',1,2,15
            0
            101,'H2',60,0,90,-90,1.02,0,120,0.003,0.21,0,0,1,1,100,110,0,1,1
            101,'7',60,0,90,-90,1.02,0,130,0,0.22,0,0,1,1,100,110,0,1,1
            307,'1',150,0,300,-300,1.01,0,500,0,0.3,0,0,1,1,100,450,0,1,1
            0
            205,307,'X',0.01,0.1,0.2,0,0,0,0.001,-0.3,0,-0.05,1,1,0,1,1
            0
            101,205,0,'1',1,1,1,0.002,-0.01,2,' ',1,1,1
            0.002,0.05,100
            0.97,0,0,0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            1,0
            205,307,0,'P',1,1,1,0,0,2,' ',1,1,1
            0.001,0.2,100
            1.02,0,5,0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            1,0
            307,409,511,'1',1,1,1,0,0,2,' ',1,1,1
            0.001,0.04,100,0.001,0.06,100,0.001,0.07,100,1,0
            1,0,0,0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            1.03,0,0,0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            1,0,0,0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            """ + "0\n".repeat(11) + "409,1,0,1,1.08,1.06,0,100,' ',0,5,20\n0\nQ\n";

    private static SolvedGrid solve(Tables tables, String config, Map<String, Double> parameters, double transferMw) {
        Study study = StudyReader.read(tables).orThrow();
        StabilitySettings settings = StabilityTables.read(tables);
        CasePreparation preparation = new CasePreparation(
                study, study.steps().get(0), settings, CasePreparation.chosen(settings.transfers(), "", ""));
        // It must survive the way to another machine.
        PreparedCase prepared = SerializationUtils.roundtrip(
                preparation.prepare(new SimulationCase("WEST_FAULT", "", config, List.of(), parameters)));
        return new TransferFlow(preparation.model(), prepared.dispatch(), prepared.measured())
                .at(transferMw, Budget.unlimited());
    }

    private static Tables with(Tables tables, String table, String csv) {
        return tables.with(CsvReading.read(table, csv.getBytes(StandardCharsets.UTF_8), new ArrayList<>()));
    }

    private static Complex voltage(SolvedGrid grid, int number) {
        SolvedBus bus = grid.buses().stream()
                .filter(each -> each.number() == number)
                .findFirst()
                .orElseThrow();
        return new Complex(0, Math.toRadians(bus.angleDeg())).exp().multiply(bus.pu());
    }

    /** What a bus sends into some branches, in MVA, by Ohm's law. */
    private static Complex sent(SolvedGrid grid, int bus, Predicate<SolvedBranch> counted) {
        Complex current = Complex.ZERO;
        for (SolvedBranch branch : grid.branches().stream().filter(counted).toList()) {
            Complex ratio =
                    new Complex(0, Math.toRadians(branch.shiftDeg())).exp().multiply(branch.ratio());
            Complex series = voltage(grid, branch.from())
                    .divide(ratio)
                    .subtract(voltage(grid, branch.to()))
                    .divide(branch.impedancePu());
            if (branch.from() == bus) {
                current = current.add(series.divide(ratio.conjugate()))
                        .add(voltage(grid, bus).multiply(branch.fromShuntPu()));
            } else if (branch.to() == bus) {
                current = current.subtract(series).add(voltage(grid, bus).multiply(branch.toShuntPu()));
            }
        }
        return voltage(grid, bus).multiply(current.conjugate()).multiply(100);
    }

    private static void assertBalanced(SolvedGrid grid) {
        for (SolvedBus bus : grid.buses()) {
            Complex left = sent(grid, bus.number(), any -> true)
                    .add(new Complex(bus.shuntMw(), -bus.shuntMvar()).multiply(bus.pu() * bus.pu()));
            for (SolvedLoad load : grid.loads()) {
                left = load.bus() == bus.number() ? left.add(new Complex(load.mw(), load.mvar())) : left;
            }
            for (SolvedMachine machine : grid.runningMachines()) {
                left = machine.bus() == bus.number() ? left.subtract(new Complex(machine.mw(), machine.mvar())) : left;
            }
            assertThat(left.norm()).as(bus.id()).isLessThan(0.15);
        }
    }

    private static double[] outputsMw(SolvedGrid grid, int bus) {
        return grid.runningMachines().stream()
                .filter(machine -> machine.bus() == bus)
                .mapToDouble(SolvedMachine::mw)
                .toArray();
    }

    @Test
    void theCasesVariablesHoldAndTheTransferIsMet() {
        Tables tables = with(
                SAMPLE.layers().base(),
                "generation_configs",
                "config,equipment,running_units,mw\nONE,SOUTHWEST,1,\nONE,NORTHEAST,,800\n");

        SolvedGrid grid = solve(tables, "ONE", Map.of("P(SOUTHWEST)", 300.0, "load(WEST)", 650.0), 350);

        assertBalanced(grid);
        assertThat(sent(grid, 7, branch -> branch.to() == 8).getReal()).isCloseTo(350, within(0.11));
        assertThat(outputsMw(grid, 2)).containsExactly(new double[] {300}, within(0.1));
        assertThat(outputsMw(grid, 3)).containsExactly(new double[] {400, 400}, within(0.1));
        assertThat(grid.loads().stream().mapToDouble(SolvedLoad::mw).toArray())
                .containsExactly(new double[] {650, 1767}, within(1e-6));
    }

    @Test
    void loadCanBeTheSinkAndALinkCanBeMeasuredBackward() {
        Tables tables = with(SAMPLE.layers().base(), "links", "id,from,to\nWEST_EAST,EAST,WEST\n");
        tables = with(tables, "transfers", "id,backward,source,sink_zones,max_mw\nT,WEST_EAST,NORTHWEST,EAST,900\n");

        SolvedGrid grid = solve(tables, "", Map.of(), 300);

        assertBalanced(grid);
        assertThat(sent(grid, 8, branch -> branch.from() == 7).getReal()).isCloseTo(-300, within(0.11));
        assertThat(outputsMw(grid, 2)).containsExactly(new double[] {350, 350}, within(0.1));
        assertThat(grid.loads().get(1).mw()).isLessThan(1700);
    }

    /** The west has 1,700 MW of units and the east must import 67 MW and its losses. */
    @ParameterizedTest
    @CsvSource({
        "load(WEST), 1400, 320, ABOVE_REACH",
        "load(WEST), 967, 50, BELOW_REACH",
        "P(SOUTHWEST), 900, 300, IMPOSSIBLE",
        "N(SOUTHWEST), 3, 300, IMPOSSIBLE",
        "load_mw, 2500, 800, DIVERGED"
    })
    void whatCannotBeSetUpHasItsOwnOutcome(String name, double value, double transferMw, RunOutcome outcome) {
        assertThatThrownBy(() -> solve(SAMPLE.layers().base(), "", Map.of(name, value), transferMw))
                .isInstanceOfSatisfying(
                        NoVerdictException.class,
                        e -> assertThat(e.verdict().outcome()).isEqualTo(outcome));
    }

    @Test
    void anAwkwardNetworkKeepsItsNumbersAndItsSolutionThroughTheRawFile(@TempDir Path folder) throws IOException {
        SolvedGrid grid = imported(folder, "first", AWKWARD);
        assertBalanced(grid);
        assertThat(grid.frequencyHz()).isEqualTo(50);
        assertThat(grid.buses().stream().map(SolvedBus::number)).containsExactly(101, 205, 307, 409, 511, 614);
        assertThat(grid.buses().get(3).shuntMvar()).isPositive();

        String raw = RawExport.text(grid);
        assertThat(raw)
                .containsPattern("\n101,'H2',.*,120,0.003,0.21,")
                .contains("\n409,'LD',1,", "\n205,307,'X',0.01,0.1,0,0,0,0,0.001,-0.2,0,0.05,");
        SolvedGrid again = imported(folder, "second", raw);
        for (SolvedBus bus : grid.buses()) {
            Complex before = voltage(grid, bus.number()).divide(voltage(grid, 307));
            assertThat(voltage(again, bus.number())
                            .divide(voltage(again, 307))
                            .subtract(before)
                            .norm())
                    .isLessThan(5e-4);
        }
    }

    private static SolvedGrid imported(Path folder, String name, String raw) throws IOException {
        Console console = new Console();
        assertThat(console.run(
                        "import-network",
                        Files.writeString(folder.resolve(name + ".raw"), raw),
                        "--out",
                        folder.resolve(name)))
                .as(console.err())
                .isZero();
        Tables tables = with(
                StudyFiles.read(folder.resolve(name)).layers().base(),
                "transfers",
                "id,forward,source,sink,max_mw\nT,B205_B307_X B205_B307_P,G101_H2 G101_7,G307_1,900\n");
        return solve(
                with(tables, "disturbances", "contingency,event,element,start_seconds\nWEST_FAULT,trip,G101_7,1\n"),
                "",
                Map.of(),
                150);
    }
}
