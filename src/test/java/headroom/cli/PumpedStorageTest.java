package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.result.Schedule;
import headroom.run.export.ResultFiles;
import headroom.run.solve.RunLog;
import headroom.store.Sql;
import headroom.store.xlsx.WorkbookReading;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.PumpedStoragePlan;
import headroom.table.Studies;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample with every feature of real plants, through the commands. docs/real-plants.md has the arithmetic. */
class PumpedStorageTest {
    private static final Path STUDY = Studies.PUMPED_STORAGE;
    private static final String PEAK = PumpedStoragePlan.TIMES.get(2);
    private static final String LAST = PumpedStoragePlan.TIMES.get(3);
    private static final Console SCHEDULING = new Console();

    @TempDir
    static Path solved;

    @TempDir
    Path folder;

    private final Console console = new Console();

    @BeforeAll
    static void schedule() {
        Studies.convert(STUDY, solved.resolve("study.headroom"));
        assertThat(SCHEDULING.run(
                        "schedule",
                        solved.resolve("study.headroom"),
                        "--out",
                        solved.resolve("plan"),
                        "--work",
                        1,
                        "--store"))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"units", "links", "spillways", "reservoirs", "resources", "pumps", "batteries"})
    void theScheduleIsTheOneWorkedByHand(String table) throws IOException {
        Path byHand = PumpedStoragePlan.writeIn(folder);
        assertThat(rounded(solved.resolve("plan/" + table + ".csv")))
                .containsExactlyInAnyOrderElementsOf(rounded(byHand.resolve(table + ".csv")));
    }

    @Test
    void riversPricesAndSpillsAreWritten() throws IOException {
        assertThat(figures(solved.resolve("plan/rivers.csv"), "VALLEY"))
                .containsExactly("40.00", "120.00", "150.00", "70.00");
        assertThat(figures(solved.resolve("plan/prices.csv"), "CITY"))
                .containsExactly("10.00", "50.00", "100.00", "10.00");
        // Before the peak, 1 hm³ more lifts UPPER by 1 / 0.144 m, and each metre gives 40 / 125 MW in place of gas.
        assertThat(figures(solved.resolve("plan/water_values.csv"), "UPPER"))
                .containsExactly("25222.22", "25222.22", "25111.11", "25000.00");
        assertThat(rounded(solved.resolve("plan/spills.csv")))
                .containsExactly("time,spillway,hm3,room_hm3,cause", LAST + ",GATE,0.07,1.87,river_ramp");
    }

    @Test
    void theSummariesGiveTheCostTheGapAndTheEnergy() throws IOException {
        JsonNode summary =
                new ObjectMapper().readTree(solved.resolve("plan/summary.json").toFile());
        double gap = PumpedStoragePlan.COST - summary.get("bound").asDouble();
        assertThat(summary.get("cost").asDouble()).isCloseTo(PumpedStoragePlan.COST, within(0.01));
        assertThat(summary.at("/costs/resources").asDouble()).isCloseTo(20_538.16, within(0.01));
        assertThat(summary.get("gap").asDouble()).isCloseTo(gap, within(0.01));
        assertThat(summary.get("gap_per_mwh").asDouble()).isCloseTo(gap / 850, within(1e-4));
        assertThat(summary.get("early_spill_hm3").asDouble()).isCloseTo(0.0722, within(1e-4));
        assertThat(SCHEDULING.out())
                .contains("resources supply 561.3 MWh", "Pumps take 100.0 MWh", "supply 20.0 MWh and take 30.0 MWh")
                .contains("from 10.00 to 100.00, and is highest in CITY at " + PEAK);
    }

    @Test
    void theStudyFileAndItsExportHaveTheSameTables() throws IOException {
        Path file = solved.resolve("study.headroom");
        assertThat(Sql.query(file, "select round(mw) from result_pumps order by time"))
                .containsExactly("50.0", "0.0", "0.0", "50.0");
        assertThat(Sql.query(file, "select round(max(cost_per_mwh)) from result_prices"))
                .containsExactly("100.0");
        assertThat(Sql.query(file, "select time || cause from result_spills")).containsExactly(LAST + "river_ramp");
        assertThat(console.run("export", file, folder.resolve("results.xlsx"))).isZero();
        Map<String, Integer> lines = new HashMap<>();
        WorkbookReading.sheets(folder.resolve("results.xlsx"))
                .forEach(sheet -> lines.put(sheet.name(), sheet.lines().size()));
        assertThat(lines)
                .containsAllEntriesOf(Map.of(
                        "resources",
                        9,
                        "pumps",
                        5,
                        "batteries",
                        5,
                        "rivers",
                        9,
                        "prices",
                        9,
                        "water_values",
                        9,
                        "spills",
                        2));
        assertThat(console.run("monitor", folder.resolve("results.xlsx"), "--out", folder.resolve("out")))
                .isEqualTo(2);
        assertThat(console.err()).contains("holds the results of a run, and is not a study");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "study.headroom"})
    void anHourOfReserveCountsTheChargeThatThePlanHasLeft(String plan) throws IOException {
        // The plan has filled the battery, which began with 4 MWh. UPPER counts at its level_m, which holds 20 m³/s for
        // an hour.
        double damMw = 170 * (200 - 76.4) / 125;
        double peakMw = 20 * 124.5 / 125;
        assertThat(marginAtPeak()).isCloseTo(damMw + peakMw + 4 + 300 - 450 - 30, within(0.01));
        assertThat(marginAtPeak("--plan", solved.resolve(plan)))
                .isCloseTo(damMw + peakMw + 20 + 300 - 450 - 30, within(0.01));
    }

    @Test
    void aScheduleStartsFromAPlanInFiles() throws IOException {
        Path out = folder.resolve("out");
        Path byHand = PumpedStoragePlan.writeIn(folder);
        assertThat(console.run("schedule", STUDY, "--start-from", byHand, "--work", 0, "--out", out))
                .isZero();
        assertThat(rounded(out.resolve("pumps.csv"))).isEqualTo(rounded(byHand.resolve("pumps.csv")));
    }

    @Test
    void aResourceThatIsNotDispatchedIsListedWhereItStands() throws IOException {
        Path study = Studies.copyIn(folder, STUDY);
        Files.writeString(study.resolve("resources.csv"), "SALE,CITY,tie,-5,,,,,no\n", StandardOpenOption.APPEND);
        Files.write(study.resolve("outages.csv"), List.of("equipment,kind,start,end", "SALE,out," + PEAK + "," + LAST));
        assertThat(console.run("schedule", study, "--work", 0, "--out", folder.resolve("out")))
                .isZero();
        assertThat(figures(folder.resolve("out/resources.csv"), "SALE"))
                .containsExactly("-5.00", "-5.00", "0.00", "-5.00");
    }

    @Test
    void aGapIsGivenWhereTheCostIsNegative() throws IOException {
        assertThat(console.run("schedule", STUDY, "--ignore-costs", "resources", "--work", 0, "--out", folder))
                .isZero();
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.get("cost").asDouble()).isNegative();
        assertThat(summary.get("gap").asDouble())
                .isCloseTo(summary.get("cost").asDouble() - summary.get("bound").asDouble(), within(0.01));
        assertThat(console.out()).doesNotContain("%");
    }

    @Test
    void resultsAreNoStudyAndGoWhenARunHasNoPlan() throws IOException {
        Path out = Studies.copyIn(folder, solved.resolve("plan"));
        assertThat(console.run("monitor", out, "--out", folder.resolve("margins")))
                .isEqualTo(2);
        assertThat(console.err()).contains("holds the results of a run, and is not a study");
        Study study = StudyReader.read(Studies.pumpedStorage()).orThrow();
        Schedule none = Schedule.none(1, "", List.of());
        ResultFiles files = new ResultFiles(out, text -> text);
        files.writeSchedule(study, none, 1, RunLog.of("", none, ""));
        assertThat(out.toFile().list()).containsExactly("summary.json");
    }

    @Test
    void theUsersOwnPricesAreNotReplaced() throws IOException {
        Path own = Files.writeString(folder.resolve("prices.csv"), "time,import_price\n");
        assertThat(console.run("schedule", STUDY, "--work", 0, "--out", folder)).isZero();
        assertThat(folder.resolve("units.csv")).exists();
        assertThat(console.err()).contains("prices.csv was not written by a schedule");
        assertThat(own).hasContent("time,import_price");
    }

    @Test
    void anOutageOfTheBatteryOrThePumpIsAssessedAndPlaced() throws IOException {
        Path study = Studies.copyIn(folder, STUDY);
        Files.write(
                study.resolve("outages.csv"),
                List.of("id,equipment,kind,start,end,status", "CELLS,BATTERY,out," + PEAK + "," + LAST + ",requested"));
        assertThat(console.run("assess", study, "--outage", "CELLS", "--out", folder.resolve("assessed")))
                .isZero();
        // 168.096 MW of DAM, 39.84 of PEAK and 300 of resources, less a load of 450 and a requirement of 40.
        assertThat(figures(folder.resolve("assessed/with/margins.csv"), "10NS")).containsExactly("17.94");
        assertThat(figures(folder.resolve("assessed/without/margins.csv"), "10NS"))
                .containsExactly("37.94");
        assertThat(console.run(
                        "outage", study, "--equipment", "PEAK_PUMP", "--hours", 1, "--out", folder.resolve("windows")))
                .isZero();
        // An up reserve would stop the pump anyway.
        assertThat(rounded(folder.resolve("windows/windows.csv")))
                .hasSize(5)
                .endsWith(PEAK + "," + LAST + ",12.02,10NS_1H,,");
    }

    @Test
    void theWatchHoldsTheNearestHoursToThePlan() throws IOException {
        Path out = folder.resolve("out");
        assertThat(console.run("horizons", STUDY, "--now", PEAK, "--plan", solved.resolve("plan"), "--out", out))
                .isZero();
        assertThat(figures(out.resolve("real_time/margins.csv"), "10NS_1H")).containsExactly("28.02");
    }

    @Test
    void riskCountsTheBatteryAndThePondAtTheDaysPeak() throws IOException {
        Path study = Studies.copyIn(folder, STUDY);
        Stream<String> hours = IntStream.range(0, 24)
                .mapToObj(hour -> String.format(Locale.ROOT, "2027-03-01T%02d:00,%d,10", hour, hour == 7 ? 450 : 100));
        Files.write(
                study.resolve("series.csv"),
                Stream.concat(Stream.of("time,demand,import_price"), hours).toList());
        assertThat(console.run("risk", study, "--samples", 1, "--out", folder.resolve("out")))
                .isZero();
        List<String> lines = rounded(folder.resolve("out/risk.csv"));
        int median = List.of(lines.get(0).split(",", -1)).indexOf("p50_mw");
        assertThat(lines.get(1).split(",", -1)[median]).isEqualTo("12.02");
    }

    @Test
    void benchGivesTheFirstPlanTheGapForEachMwhAndTheMemory() throws IOException {
        // With no curves the sample's cost is proven at once, so the run does not wait for its limit.
        Path study = Studies.copyIn(folder, STUDY);
        Files.write(
                study.resolve("plants.csv"),
                List.of("id,zone,kind", "DAM,HILLS,controllable", "PEAK,HILLS,controllable"));
        Files.write(study.resolve("rivers.csv"), List.of("id", "VALLEY"));
        Files.delete(study.resolve("tailwater_curves.csv"));
        assertThat(console.run("bench", study, "--parts", "schedule", "--seconds", 60, "--paper-seconds", 0))
                .isZero();
        assertThat(console.out())
                .containsPattern("first valid plan after [\\d.]+ s; peak [1-9]\\d+ MB")
                .containsPattern("Cost less bound: [\\d.]+, or 0.00\\d for each of the 850 MWh of load");
    }

    private double marginAtPeak(Object... more) throws IOException {
        Stream<Object> usual = Stream.of("monitor", STUDY, "--from", PEAK, "--to", LAST, "--out", folder);
        assertThat(console.run(Stream.concat(usual, Stream.of(more)).toArray())).isZero();
        return Double.parseDouble(
                figures(folder.resolve("margins.csv"), "10NS_1H").get(0));
    }

    /** The first figure of each row of an id. */
    private static List<String> figures(Path file, String id) throws IOException {
        return rounded(file).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(id))
                .map(cells -> cells[2])
                .toList();
    }

    private static List<String> rounded(Path file) throws IOException {
        UnaryOperator<String> round = cell -> cell.matches("-?[\\d.]+([eE]-\\d+)?")
                ? new BigDecimal(cell).setScale(2, RoundingMode.HALF_UP).toPlainString()
                : cell;
        return Files.readAllLines(file).stream()
                .map(line -> Stream.of(line.split(",", -1)).map(round).collect(Collectors.joining(",")))
                .toList();
    }
}
