package headroom.network.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import headroom.network.NetworkText;
import headroom.table.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small invented network files, and what the tests of the readers share. */
public final class NetworkCases {
    /**
     * Two areas. Bus 4 hangs on a transformer, bus 6 on a line, and bus 7 is isolated. The transformer 2-3 has charging,
     * a tap and a phase shift, and the line 1-5 joins unlike voltages.
     */
    public static final String MATPOWER = """
            function mpc = seven
            mpc.version = '2';
            mpc.baseMVA = 200;
            mpc.bus = [
            1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
            2 1 90 30 2 -10 1 1 0 230 1 1.1 0.9;
            3 2 120 20 0 15 2 1 0 115 2 1.05 0.95;
            4 2 0 0 0 0 1 1 0 0 1 1.1 0.9;
            5 1 60 10 0 0 2 1 0 220 3 1.1 0.9;
            6 1 25 5 0 0 2 1 0 115 3 1.1 0.9;
            7 4 40 5 0 0 2 1 0 115 3 1.1 0.9;
            ];
            mpc.gen = [
            1 100 0 Inf -Inf 1.03 100 1 300 0;
            4 60 0 50 -50 1.01 100 1 80 20;
            4 55 0 50 -50 1.02 100 1 80 20;
            3 0 0 50 -50 1.04 100 0 70 10;
            6 30 8 50 -50 1.08 100 1 90 0;
            7 10 0 50 -50 1 100 1 50 0;
            ];
            mpc.branch = [
            1 2 0.01 0.08 0.05 200 220 240 0 0 1;
            1 2 0.012 0.09 0.04 200 0 0 0 0 1;
            2 3 0.02 0.1 0.3 150 0 0 0.97 3 1;
            2 4 0.002 0.06 0 140 0 0 1.025 0 1;
            1 5 0.02 0.15 0.1 100 0 0 0 0 1;
            5 3 0.004 0.12 0 0 0 0 1.01 0 1;
            3 6 0.03 0.1 0.01 50 0 0 0 0 1;
            2 1 0.01 0.08 0.05 200 0 0 0 0 0;
            6 7 0.03 0.1 0.01 50 0 0 0 0 1;
            ];
            """;

    private NetworkCases() {}

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with one passage, which it must have, changed. */
    public static String changed(String text, String from, String to) {
        assertThat(text).containsOnlyOnce(from);
        return text.replace(from, to);
    }

    /** Some cells of each row, parted by spaces, with - for an empty one. */
    public static List<String> cells(Tables tables, String table, String columns) {
        return tables.get(table).rows().stream()
                .map(row -> Stream.of(columns.split(" "))
                        .map(column -> row.has(column) ? row.get(column) : "-")
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** As a study stores it, and solved with the file's slack bus and no limits. */
    static Network solved(Path file) {
        return solve(NetworkText.read(NetworkOutlines.ofFile(file).text()));
    }

    static Network solve(Network network) {
        LoadFlowParameters plain = new LoadFlowParameters()
                .setDistributedSlack(false)
                .setUseReactiveLimits(false)
                .setWriteSlackBus(false);
        assertThat(LoadFlow.run(network, plain).isFullyConverged()).isTrue();
        return network;
    }

    static double pu(Network network, String id) {
        Bus bus = network.getBusBreakerView().getBus(id);
        return bus.getV() / bus.getVoltageLevel().getNominalV();
    }
}
