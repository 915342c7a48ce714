package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.StudyFiles;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
    private static final String ONE = "2027-01-18T01:00";

    @TempDir
    Path folder;

    private final Console console = new Console();

    /** Each row without its first cell, which is a time or a key. */
    private static List<String> sheet(Path file, String name) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.findSheet(name).orElseThrow().read().stream()
                    .map(row -> row.stream()
                            .skip(1)
                            .map(cell -> cell == null ? "" : cell.getText())
                            .collect(Collectors.joining(",")))
                    .toList();
        }
    }

    @Test
    void aWorkbookIsAStudyAndTakesResults() throws IOException {
        Path study = folder.resolve("s.xlsx");
        Path results = folder.resolve("r.xlsx");

        assertThat(console.run("convert", Studies.THREE_ZONES, study)).isZero();
        assertThat(console.run("monitor", Studies.THREE_ZONES, "--to", ONE, "--out", folder.resolve("csv")))
                .isZero();
        assertThat(console.run("monitor", study, "--to", ONE, "--out", results)).isZero();
        assertThat(sheet(results, "margins"))
                .hasSizeGreaterThan(5)
                .isEqualTo(Files.readAllLines(folder.resolve("csv/margins.csv")).stream()
                        .map(line -> line.substring(line.indexOf(',') + 1).replaceAll(",$", ""))
                        .toList());
        assertThat(console.run("schedule", study, "--to", ONE, "--work", 0, "--out", results))
                .isZero();
        assertThat(sheet(results, "units")).hasSize(21).startsWith("unit,online,mw,m3s");

        assertThat(console.run("monitor", study, "--out", study)).isEqualTo(2);
        assertThat(console.run("monitor", study, "--out", results, "--store")).isEqualTo(2);
        assertThat(console.err()).contains("which the results would replace", "--store needs a .headroom file");
    }

    @Test
    void storedResultsThatAnImportOutdatesAreExportedAsSuch() throws IOException {
        Path study = folder.resolve("s.headroom");
        Path results = folder.resolve("r.xlsx");
        Path series = Files.writeString(folder.resolve("in.csv"), "Date;Charge (MW)\n2027-01-18 02:00;4000,5\n");
        console.run("convert", Studies.THREE_ZONES, study);
        assertThat(console.run("export", study, results)).isEqualTo(2);
        console.run("monitor", study, "--to", "2027-01-18T02:00", "--out", folder.resolve("csv"), "--store");

        assertThat(console.run("import-series", series, "--column", "charge (mw)=demand", "--into", study, "--store"))
                .isEqualTo(2);
        assertThat(console.err()).contains("with --stamp");
        assertThat(console.run(
                        "import-series",
                        series,
                        "--column",
                        "charge (mw)=demand",
                        "--into",
                        study,
                        "--store",
                        "--stamp",
                        "end"))
                .isZero();
        assertThat(console.run("export", study, results)).isZero();

        assertThat(Studies.column(StudyFiles.read(study).layers().base(), "series", "demand"))
                .startsWith("3900", "4000.5", "3750");
        assertThat(sheet(results, "margins").stream()
                        .filter(row -> row.startsWith("10S,"))
                        .map(row -> row.substring(row.lastIndexOf(','))))
                .containsExactly(",no", ",yes");
    }

    @Test
    void anAmbiguousDateNamesTheFlagThatSettlesIt() throws IOException {
        Path study = Studies.copyIn(folder);
        Files.writeString(study.resolve("outages.csv"), "equipment,kind,start,end\nUPPER_1,out,03/02/2027,04/02/2027");
        Path kept = folder.resolve("kept.headroom");
        Path settled = folder.resolve("settled.headroom");

        assertThat(console.run("convert", study, kept)).isEqualTo(2);
        assertThat(console.err()).contains("--dates dmy (for 2027-02-03), --dates mdy (for 2027-03-02)");
        assertThat(console.run("convert", study, kept, "--allow-errors")).isZero();
        assertThat(console.run("convert", kept, settled, "--dates", "dmy")).isZero();
        assertThat(Studies.column(StudyFiles.read(settled).layers().base(), "outages", "start"))
                .containsExactly("2027-02-03T00:00");
    }

    @Test
    void resultsCarryAByteOrderMarkOnlyIfAskedAndAccentsBringTheOffer() throws IOException {
        Path study = Studies.copyIn(folder);
        Path out = folder.resolve("out");
        console.run("monitor", study, "--to", ONE, "--out", out);
        assertThat(console.err()).doesNotContain("--bom");
        Files.writeString(study.resolve("reserves.csv"), "id,direction,yield,requirement\nRÉSERVE,up,max,worst\n");

        console.run("monitor", study, "--to", ONE, "--out", out);
        String plain = Files.readString(out.resolve("margins.csv"));
        assertThat(plain).startsWith("time,").contains("RÉSERVE");
        console.run("monitor", study, "--to", ONE, "--out", out, "--bom");
        assertThat(Files.readString(out.resolve("margins.csv"))).isEqualTo("\uFEFF" + plain);
        assertThat(Files.readString(out.resolve("run.json"))).startsWith("{");
        assertThat(console.err()).containsOnlyOnce("add --bom");
    }

    @Test
    void rangesNeedNoStampAndAnEncodingCanBeNamed() throws IOException {
        Path in = Files.writeString(
                folder.resolve("in.csv"),
                "Date;Hour;Нагрузка\n15.01.2027;00:00-01:00;7\n15.01.2027;01:00-02:00;8\n",
                Charset.forName("windows-1251"));
        Path out = folder.resolve("out.csv");

        console.run("import-series", in, "--zone", "UTC");
        assertThat(console.err()).contains("looks garbled", "with --encoding");
        assertThat(console.run("import-series", in, "--encoding", "cyril")).isEqualTo(2);
        assertThat(console.run(
                        "import-series",
                        in,
                        "--zone",
                        "UTC",
                        "--time",
                        "date+hour",
                        "--encoding",
                        "cp1251",
                        "--out",
                        out))
                .isZero();
        assertThat(out).hasContent("time,нагрузка\n2027-01-15T00:00+00:00,7\n2027-01-15T01:00+00:00,8\n");
    }
}
