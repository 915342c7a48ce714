package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.Cells;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitDraftsTest {
    @TempDir
    Path folder;

    private record Printed(int status, List<String> out, String err) {}

    private static Printed run(Object... arguments) {
        Console console = new Console();
        int status = console.run(arguments);
        return new Printed(status, console.out().lines().toList(), console.err());
    }

    @Test
    void aFrenchSpreadsheetsTableIsMappedBoundedAndEvaluated() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "Limites d'été\r\n\r\nG_from;G_to;Limit (MW)\r\n0;400;2 500,5\r\n400;;2000,5\r\n500;600;2100\r\n",
                StandardCharsets.UTF_16);

        Printed mapped = run("limit", "--table", table, "--map", "G=P(LG4)", "--ramp", "G=10");

        assertThat(mapped.out())
                .startsWith(
                        "min(2500.5, max(2000.5, -50*P(LG4) + 22000.5), max(2000.5, 50*P(LG4) + 2000.5))",
                        "16 nodes, 2 binaries");
        assertThat(mapped.err()).startsWith("warning: rows 5 and 6 overlap");
        assertThat(run("limit", "--table", table, "--at", "G=399.5").out()).startsWith("2250.5");
        assertThat(run("limit", "--table", table, "--bounds", "G=0..", "--at", "G=0")
                        .out())
                .startsWith("2500.5");
        assertThat(run("limit", "--table", table, "--map", "H=P(LG4)").err()).contains("the parameters are G");
    }

    @Test
    void aListOfCasesOnceFilledInGivesALimitForEachTopology() throws IOException {
        Printed cases = run((Object[])
                ("cases --contingencies c1,c2 --study-types angular,voltage --generation few --loads 20000,30000"
                                + " --outages L2,L1 --together 2 --transfers 0..2000:500")
                        .split(" "));
        assertThat(cases.out())
                .hasSize(1 + 2 * 2 * 2 * 4 * 5)
                .startsWith(
                        "case,contingency,study_type,generation_config,load_mw,when,transfer_mw,stable",
                        "1,c1,angular,few,20000,,0,")
                .endsWith("160,c2,voltage,few,30000,L2 L1,2000,");
        List<String> results = new ArrayList<>(cases.out());
        results.subList(1, results.size()).replaceAll(line -> {
            String[] cells = line.split(",", -1);
            double limitMw = (cells[1].equals("c2") ? 1500 : 2000)
                    - 500 * Cells.words(cells[5]).size();
            return line + (Double.parseDouble(cells[6]) <= limitMw ? "oui" : "non");
        });
        Path points = Files.write(folder.resolve("p.csv"), results);
        Path next = folder.resolve("next.csv");

        Printed all = run("limit", "--points", points, "--margin", 50);

        assertThat(List.of(0, 2, 4, 6).stream().map(all.out()::get)).containsExactly("1450", "950", "950", "450");
        assertThat(all.out().get(7)).startsWith("when L1 L2: 1 node, 0 binaries; keeps");
        assertThat(all.err())
                .contains(
                        "warning: normal topology: the limit extrapolates outside what was simulated: load_mw 20000 to 30000");
        assertThat(run("limit", "--points", points, "--when", "L1", "--next", next, "--next-count", 1)
                        .out())
                .hasSize(2)
                .startsWith("1000");
        assertThat(Files.readAllLines(next)).hasSize(5).endsWith("c2,voltage,few,L1,25000,1250,");
        assertThat(run("limit", "--points", points, "--next", points).err()).contains("contains simulation results");
        assertThat(Files.readAllLines(points)).isEqualTo(results);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--table|a_from,a_to,limit_mw/1,2,x||f.csv, row 2, column limit_mw",
                "--table|1,2,3/a_from,a_to,limit_mw/2,3,4||f.csv, row 1",
                "--table|a_from,a_to,limit_mw/1,2,3,4||f.csv, row 2",
                "--table|a b_from,a b_to,limit_mw/1,2,3||\"a b\" cannot be used in an expression",
                "--table|/||column limit_mw",
                "--table|a_from,a_to,limit_mw/1,2,3|--margin=5|--margin can be used only with --points",
                "--table|a_from,a_to,limit_mw/1,2,3|--ramp=a=0|0 is not above 0",
                "--points|a,transfer_mw,stable/1,2,yes|--margin=-5|-5 is negative",
                "--points|a,transfer_mw,stable/1,2,yes|--when=L9|no simulation for \"when L9\"",
                "--points|a,transfer_mw,stable/1,2,yes|x + 1|give one of these"
            })
    void badInputPrintsItsCauseAndNoLimit(String source, String lines, @Nullable String more, String cause)
            throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), lines.replace('/', '\n'));

        Printed printed = more == null ? run("limit", source, file) : run("limit", source, file, more);

        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.out()).isEmpty();
        assertThat(printed.err()).contains(cause);
    }
}
