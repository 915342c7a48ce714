package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.store.csv.CsvFolder;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The indices of small grids, against arithmetic by hand and against exact convolution. */
class RiskCommandTest {
    private static final String RATES = "forced_outage_rate,repair_hours";

    @TempDir
    Path folder;

    private final Console console = new Console();

    /** One day, with a load of 60 MW but for 90 MW at 18:00. */
    private static Sketch day() {
        return Sketch.city()
                .loads(
                        60,
                        IntStream.range(0, 24)
                                .mapToDouble(hour -> hour == 18 ? 90 : 60)
                                .toArray())
                .add("reserves", "id,direction,yield,restore", "R,up,max,yes");
    }

    private JsonNode run(Sketch sketch, Object... options) throws IOException {
        Path study = folder.resolve("study");
        CsvFolder.write(Layers.of(sketch.tables()), study);
        Stream<Object> usual = Stream.of("risk", study, "--out", folder.resolve("out"));
        assertThat(console.run(Stream.concat(usual, Stream.of(options)).toArray()))
                .as("%s", console.err())
                .isZero();
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    /** Within three standard errors, which are at most a twentieth of it. */
    private static void assertNear(JsonNode summary, String key, double exact) {
        double error = (summary.get(key + "_high").asDouble() - summary.get(key).asDouble()) / 1.96;
        assertThat(summary.get(key).asDouble()).as(key).isCloseTo(exact, within(3 * error));
        assertThat(error).as(key).isLessThan(exact / 20);
    }

    @Test
    void eachHourHasItsOwnOutagesAndTrades() throws IOException {
        Sketch sketch = day().plant("A", "CITY", 2, "0,50,50,50")
                .outage("out", "A2", 3, 5)
                .add("actions", "id,priority", "ASK,1")
                .add("effects", "action,effect,target,amount", "ASK,load,CITY,6");

        JsonNode summary = run(sketch, "--samples", 3, "--target-lole", 0);

        assertThat(Stream.of("lole_days", "lolh_hours_low", "lolh_hours_high", "eue_mwh", "after_eue_mwh", "firm_mw")
                        .map(key -> summary.get(key).asDouble()))
                .containsExactly(1.0, 2.0, 2.0, 20.0, 8.0, 10.0);
        assertThat(lines("risk_indices.csv"))
                .contains("hour,03,1,1,1,1,1,1,10,10,10,1,1,1,1,1,1,4,4,4", "hour,18" + ",0".repeat(18));
    }

    @Test
    void theIndicesAreThoseOfExactConvolution() throws IOException {
        double[][] units = {{50, 0.1}, {30, 0.05}, {20, 0.2}, {15, 0.1}};
        Sketch sketch = day().add("plants", "id,zone,kind", "A,CITY,controllable");
        Map<Double, Double> chanceOfMw = new HashMap<>(Map.of(0.0, 1.0));
        for (double[] unit : units) {
            sketch.add("units", "id,plant,max_mw," + RATES, Sketch.row("U" + (int) unit[0], "A", unit[0], unit[1], 5));
            Map<Double, Double> before = Map.copyOf(chanceOfMw);
            chanceOfMw.replaceAll((mw, chance) -> chance * unit[1]);
            before.forEach((mw, chance) -> chanceOfMw.merge(mw + unit[0], chance * (1 - unit[1]), Double::sum));
        }
        double hours = 0;
        double mwh = 0;
        for (Map.Entry<Double, Double> state : chanceOfMw.entrySet()) {
            hours += state.getValue() * ((state.getKey() < 60 ? 23 : 0) + (state.getKey() < 90 ? 1 : 0));
            mwh += state.getValue() * (23 * Math.max(0, 60 - state.getKey()) + Math.max(0, 90 - state.getKey()));
        }

        JsonNode summary = run(sketch, "--until", "5%", "--threads", 2);

        assertNear(summary, "lolh_hours", hours);
        assertNear(summary, "eue_mwh", mwh);
        assertThat(summary.get("eue_mwh_high").asDouble()
                        / summary.get("eue_mwh").asDouble())
                .isBetween(1.04, 1.05);
        assertThat(lines("risk_drivers.csv").get(1)).startsWith("breakdown,U50,");
        assertThat(run(sketch, "--samples", summary.get("samples"), "--threads", 1))
                .isEqualTo(summary);

        // The same samples with the firm capacity meet the target, and with 1 MW less they do not.
        int firmMw = summary.get("firm_mw").asInt();
        sketch.set("zones", "CITY", "fixed_mw", Integer.toString(firmMw));
        assertThat(run(sketch, "--samples", summary.get("samples"))
                        .get("lole_days")
                        .asDouble())
                .isLessThanOrEqualTo(0.1);
        sketch.set("zones", "CITY", "fixed_mw", Integer.toString(firmMw - 1));
        assertThat(run(sketch, "--samples", summary.get("samples"))
                        .get("lole_days")
                        .asDouble())
                .isGreaterThan(0.1);
    }

    /** The city draws on a plant of 200 MW in the north. */
    private static Sketch remote() {
        return day().add("zones", "id", "NORTH")
                .plant("A", "NORTH", 2, "0,100,100,100")
                .add("links", "id,from,to,kind,min_mw,max_mw", "L,NORTH,CITY,ac,-50,150");
    }

    @Test
    void aLineThatFailsBringsItsLimitIntoForce() throws IOException {
        Sketch sketch = remote().add("equipment", "id,link," + RATES, "LINE,L,0.5,2")
                .add("limits", "id,quantity,sense,expression,when", "K,flow(L),<=,120,", "K,flow(L),<=,70,LINE");

        JsonNode summary = run(sketch, "--samples", 500, "--percentile-samples", 0);

        assertNear(summary, "lolh_hours", 0.5);
        assertNear(summary, "eue_mwh", 0.5 * 20);
        assertThat(lines("risk_drivers.csv"))
                .anyMatch(line -> line.matches("breakdown,LINE,.*,1,0.5"))
                .anyMatch(line -> line.matches("limit,K,.*,1,"));
    }

    @Test
    void aRemoteZoneThatCannotBeSuppliedIsShortByWhatItLacks() throws IOException {
        Sketch sketch = remote().add("zones", "id,load_mw", "MINE,25")
                .add("links", "id,from,to,kind,max_mw", "M,CITY,MINE,ac,50")
                .outage("out", "M", 2, 4);

        JsonNode summary = run(sketch, "--samples", 1);

        assertThat(summary.get("eue_mwh").asDouble()).isCloseTo(2 * 25, within(0.01));
        assertThat(summary.get("no_dispatch_hours").asInt()).isEqualTo(2);
        assertThat(summary.get("firm_mw").isNull())
                .as("capacity in the city would not reach it")
                .isTrue();
    }

    @Test
    void theWorstSampleBecomesAStudyWithTheSameDeficit() throws IOException {
        Sketch sketch = remote().plant("B", "CITY", 2, "1,5,5,5")
                .set("plants", "B", "min_mw", "8 + 0.001*demand")
                .set("units", "B.", RATES, "0.4,5")
                .set("links", "L", "max_mw", "100")
                .set("zones", "CITY", "load_mw", "demand + 5")
                .add("weather", "year,series,value", "mild,demand,demand", "cold,demand,1.5*demand");
        Path saved = folder.resolve("worst");

        run(sketch, "--samples", 6, "--percentile-samples", 0, "--save-worst", saved);

        List<String> worst = List.of(lines("risk_samples.csv").get(1).split(",", -1));
        assertThat(worst.get(1)).isEqualTo("cold");
        assertThat(console.run("monitor", saved, "--out", folder.resolve("out")))
                .isZero();
        assertThat(lines("margins.csv"))
                .hasSize(25)
                .noneMatch(line -> line.contains("infeasible"))
                .anyMatch(line -> line.startsWith(worst.get(4) + ",R,-" + worst.get(5) + ","));
        assertThat(console.run("risk", folder.resolve("study"), "--out", folder.resolve("out"), "--save-worst", saved))
                .isEqualTo(2);
    }

    @Test
    void benchGivesThePaceAndTheIndices() {
        CsvFolder.write(Layers.of(day().plant("A", "CITY", 1, "0,80,80,80").tables()), folder);

        assertThat(console.run("bench", folder, "--parts", "risk", "--samples", 5))
                .isZero();
        assertThat(console.out()).contains("Risk: 5 samples in", "EUE 10 MWh (10 to 10)");
    }
}
