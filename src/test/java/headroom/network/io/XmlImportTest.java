package headroom.network.io;

import static headroom.network.io.NetworkCases.MATPOWER;
import static headroom.network.io.NetworkCases.cells;
import static headroom.network.io.NetworkCases.solve;
import static headroom.network.io.NetworkCases.solved;
import static headroom.network.io.NetworkCases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.cgmes.conversion.CgmesExport;
import com.powsybl.commons.datasource.MemDataSource;
import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import headroom.message.UserException;
import headroom.run.files.NetworkFiles;
import headroom.table.Row;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlImportTest {
    @TempDir
    Path folder;

    @Test
    void switchesAreReducedToBusesThatCarryTheSameFlows() {
        Path file = xiidm(substations());

        Tables tables = NetworkFiles.tables(file);
        Network reduced = solved(file);

        assertThat(cells(tables, "buses", "id zone")).containsExactly("Mont_Écho_A CA", "Town US");
        assertThat(cells(tables, "lines", "id in_service"))
                .containsExactly("Mont_Écho_A_Town_1 -", "Mont_Écho_A_Town_2 no", "Mont_Écho_A_Town_3 -");
        Row rated = tables.get("lines").rows().get(0);
        assertThat(Double.parseDouble(rated.get("normal_mva"))).isCloseTo(Math.sqrt(3) * 200 * 0.5, within(1e-6));
        assertThat(Double.parseDouble(rated.get("emergency_mva"))).isCloseTo(Math.sqrt(3) * 200 * 0.6, within(1e-6));
        assertThat(cells(tables, "zones", "id load_mw fixed_mw")).containsExactly("CA 0 -", "US 100 -15");
        assertThat(cells(tables, "units", "id initial_mw")).containsExactly("Unit_1 115", "Unit_2 0");
        assertThat(reduced.getSwitchCount()).isZero();
        Network whole = substations();
        SlackTerminal.attach(whole.getGenerator("g1").getTerminal().getBusView().getBus());
        assertThat(reduced.getLine("Mont_Écho_A_Town_3").getTerminal1().getP())
                .isCloseTo(solve(whole).getTieLine("tie").getTerminal1().getP(), within(0.01));
    }

    @Test
    void anExportedNetworkIsReadBackTheSame() {
        for (Path source : List.of(xiidm(substations()), write(folder, "a.m", MATPOWER))) {
            Tables tables = NetworkFiles.tables(source);
            Path exported = folder.resolve("out.xiidm");

            NetworkFiles.export(tables, exported);

            Tables again = NetworkFiles.tables(exported);
            Stream.of("zones", "links", "buses", "lines", "transformers", "units")
                    .forEach(
                            table -> assertThat(again.get(table).rows().stream().map(Row::cells))
                                    .containsExactlyInAnyOrderElementsOf(tables.get(table).rows().stream()
                                            .map(Row::cells)
                                            .toList()));
        }
    }

    @Test
    void aCgmesSetIsReadFromAZipAndNeedsItsOperatingPoint() throws IOException {
        Path source = write(folder, "a.m", MATPOWER);
        MemDataSource profiles = new MemDataSource();
        new CgmesExport().export(solved(source), new Properties(), profiles);

        Network read = solved(zip(profiles, ".*"));

        assertThat(read.getGeneratorStream()
                        .filter(generator -> generator.getTerminal().isConnected())
                        .mapToDouble(generator -> generator.getTerminal().getQ())
                        .sum())
                .isCloseTo(
                        solved(source)
                                .getGeneratorStream()
                                .mapToDouble(
                                        generator -> generator.getTerminal().getQ())
                                .filter(Double::isFinite)
                                .sum(),
                        within(0.05));
        assertThat(read.getBranchStream().map(Identifiable::getId)).contains("B1_B2_1", "B1_B2_2", "B2_B3_1");
        Path equipment = zip(profiles, ".*_(EQ|TP).*");
        assertThatThrownBy(() -> CanonicalNetwork.read(equipment)).hasMessageContaining("needs its SSH profile");
        byte[] whole = Files.readAllBytes(equipment);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 30));
        assertThatThrownBy(() -> CanonicalNetwork.read(cut)).hasMessageContaining("damaged or has been cut short");
    }

    @Test
    void aCutFileNamesItsLineAndAnEntityIsNeverRead() throws IOException {
        String xml = Files.readString(xiidm(substations())).replace("><", ">\n<");
        Path cut = write(folder, "cut.xiidm", xml.lines().limit(12).collect(Collectors.joining("\n")));
        String entity = "<!DOCTYPE network [<!ENTITY e SYSTEM '%s'>]>"
                .formatted(write(folder, "other.txt", "private").toUri());
        Path prying = write(folder, "prying.xiidm", xml.replaceFirst("\n", "\n" + entity));

        assertThatThrownBy(() -> CanonicalNetwork.read(cut))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("line 12: The XML is damaged");
        assertThatThrownBy(() -> CanonicalNetwork.read(prying))
                .hasMessageContaining("line 2: A network file may not have a DOCTYPE");
        assertThatThrownBy(() -> CanonicalNetwork.read(write(folder, "other.xml", "<html><body/></html>")))
                .isInstanceOf(UserException.class);
    }

    private Path zip(MemDataSource profiles, String names) throws IOException {
        Path file = folder.resolve("set.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : profiles.listNames(names)) {
                zip.putNextEntry(new ZipEntry("a folder/" + name));
                zip.write(profiles.getData(name));
            }
        }
        return file;
    }

    private Path xiidm(Network network) {
        Path file = folder.resolve("in.xiidm");
        NetworkSerDe.write(network, new ExportOptions().setIndent(false), file);
        return file;
    }

    /** Two coupled busbars feed a town over a line, a line whose breaker is open, and a tie line. */
    private static Network substations() {
        Network network = Network.create("test", "test");
        VoltageLevel yard = network.newSubstation()
                .setId("s1")
                .setCountry(Country.CA)
                .add()
                .newVoltageLevel()
                .setId("v1")
                .setNominalV(200)
                .setTopologyKind(TopologyKind.NODE_BREAKER)
                .add();
        VoltageLevel town = network.newSubstation()
                .setId("s2")
                .setCountry(Country.US)
                .add()
                .newVoltageLevel()
                .setId("v2")
                .setNominalV(200)
                .setTopologyKind(TopologyKind.BUS_BREAKER)
                .add();
        VoltageLevel.NodeBreakerView nodes = yard.getNodeBreakerView();
        nodes.newBusbarSection().setId("bbA").setName("Mont-Écho A").setNode(0).add();
        nodes.newBusbarSection().setId("bbB").setName("Mont-Écho B").setNode(1).add();
        for (int node = 1; node <= 6; node++) {
            nodes.newBreaker()
                    .setId("breaker" + node)
                    .setNode1(node < 4 ? 0 : 1)
                    .setNode2(node)
                    .setOpen(node == 3 || node == 5)
                    .add();
        }
        for (int n = 1; n <= 2; n++) {
            yard.newGenerator()
                    .setId("g" + n)
                    .setName("Unit " + n)
                    .setNode(1 + n)
                    .setMinP(0)
                    .setMaxP(200)
                    .setTargetP(115)
                    .setTargetV(205)
                    .setVoltageRegulatorOn(true)
                    .add();
            town.getBusBreakerView()
                    .newBus()
                    .setId("t" + n)
                    .setName(n == 1 ? "Town" : "Town east")
                    .add();
            network.newLine()
                    .setId("l" + n)
                    .setVoltageLevel1("v1")
                    .setNode1(3 + n)
                    .setVoltageLevel2("v2")
                    .setBus2("t1")
                    .setR(2)
                    .setX(20)
                    .add();
        }
        addTown(network, yard, town);
        return network;
    }

    private static void addTown(Network network, VoltageLevel yard, VoltageLevel town) {
        town.getBusBreakerView()
                .newSwitch()
                .setId("coupler")
                .setBus1("t1")
                .setBus2("t2")
                .add();
        town.newLoad().setId("load").setBus("t2").setP0(100).setQ0(20).add();
        town.newDanglingLine()
                .setId("abroad")
                .setBus("t2")
                .setP0(15)
                .setQ0(0)
                .setR(1)
                .setX(5)
                .add();
        yard.newDanglingLine()
                .setId("half1")
                .setNode(6)
                .setP0(0)
                .setQ0(0)
                .setR(1)
                .setX(15)
                .setB(1e-4)
                .setPairingKey("x")
                .add();
        town.newDanglingLine()
                .setId("half2")
                .setBus("t2")
                .setP0(0)
                .setQ0(0)
                .setR(1)
                .setX(25)
                .setPairingKey("x")
                .add();
        network.newTieLine()
                .setId("tie")
                .setDanglingLine1("half1")
                .setDanglingLine2("half2")
                .add();
        network.getLine("l1")
                .getOrCreateSelectedOperationalLimitsGroup2()
                .newCurrentLimits()
                .setPermanentLimit(500)
                .beginTemporaryLimit()
                .setName("20 min")
                .setAcceptableDuration(1200)
                .setValue(600)
                .endTemporaryLimit()
                .beginTemporaryLimit()
                .setName("1 min")
                .setAcceptableDuration(60)
                .setValue(900)
                .endTemporaryLimit()
                .add();
    }
}
