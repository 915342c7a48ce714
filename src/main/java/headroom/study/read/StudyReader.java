package headroom.study.read;

import headroom.message.UserException;
import headroom.study.InitialState;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.ProgrammedAction;
import headroom.study.Settings;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.Fingerprint;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.StabilitySchema;
import headroom.table.TableSchema;
import headroom.table.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns tables of text into a study, and reports every problem in them at once. Any thread. */
public final class StudyReader {
    /** These, like the conditional tables, bear on some steps only, or on none; each step hashes its own part of them. */
    private static final Set<String> PER_STEP_TABLES = Set.of(
            "steps",
            "series",
            "outages",
            "requests",
            "holidays",
            "decisions",
            "import_names",
            "horizons",
            "weather",
            "overrides",
            "guideline",
            "programmed_actions");

    /** No model reads these. */
    private static final Set<String> UNHASHED_COLUMNS = Set.of("name", "x", "y", "forced_outage_rate", "repair_hours");

    private static final Set<String> UNHASHED_SETTINGS = Set.of("name", "count_placed");

    /** @param study absent if any problem is an error */
    public record ReadResult(@Nullable Study study, List<Problem> problems) {
        /** @throws InvalidStudyException if there are errors */
        public Study orThrow() {
            if (study == null) {
                throw new InvalidStudyException(problems);
            }
            return study;
        }
    }

    private StudyReader() {}

    public static ReadResult read(Tables tables) {
        ReadContext reading = new ReadContext(tables);
        ShapeCheck.run(reading);
        Study study = assemble(reading);
        new ValueCheck(study, reading).run();
        NetworkTables.checkSize(study, reading);
        StabilityTables.read(reading);
        Comparator<Place> byPlace = Comparator.comparingInt(place -> Schema.TABLE_NAMES.indexOf(place.table()));
        Comparator<Problem> order = Comparator.comparing(Problem::severity)
                .thenComparing(Problem::place, byPlace.thenComparingInt(Place::row));
        List<Problem> problems =
                reading.problems.stream().distinct().sorted(order).toList();
        return new ReadResult(reading.hasErrors() ? null : study, problems);
    }

    /**
     * Reading checks a study's numbers at its own steps. This checks them at others, or after its series have changed.
     *
     * @param steps in order of time
     * @throws InvalidStudyException if a value is wrong at one of them
     */
    public static void check(Study study, List<Period> steps) {
        ReadContext reading = new ReadContext(Tables.of(List.of()));
        new ValueCheck(study.withSteps(steps), reading).run();
        reading.problems.removeIf(problem -> !problem.isError());
        reading.requireSound();
    }

    /** @throws UserException unless an outage may name the id; it suggests the nearest that it may */
    public static String requireEquipment(Tables tables, String id) {
        return new DefinedIds(tables, new ArrayList<>()).require(id, Schema.EQUIPMENT_TABLES);
    }

    private static Study assemble(ReadContext reading) {
        Settings settings = new SettingsReader(reading).settings();
        Map<String, Unit> units = reading.byId("units", HydroTables::unit);
        CurveTables curves = new CurveTables(reading);
        Map<String, Plant> plants =
                reading.byId("plants", row -> HydroTables.plant(row, reading, units.values(), curves));
        Map<String, List<InitialState.PastFlow>> pastFlows = HydroTables.pastFlows(reading);
        List<Period> steps = TimeTables.steps(reading, settings.timeZone());
        List<OutageRequest> requests = RequestTables.read(reading, settings.timeZone(), steps, plants);
        List<Outage> outages = new ArrayList<>(reading.list("outages", row -> TimeTables.outage(row, reading)));
        requests.forEach(request -> outages.addAll(request.outages(settings.countPlaced())));
        return new Study(
                settings,
                steps,
                TimeTables.series(reading),
                reading.byId("zones", GridTables::zone),
                reading.byId("links", GridTables::link),
                reading.byId("equipment", row -> row.text("id").isEmpty() ? "" : row.reference("link")),
                NetworkTables.read(reading),
                plants,
                units,
                reading.byId("resources", GridTables::resource),
                reading.byId("reservoirs", row -> HydroTables.reservoir(row, curves)),
                reading.byId("rivers", row -> HydroTables.river(row, pastFlows)),
                reading.byId("spillways", HydroTables::spillway),
                reading.byId("pumps", StorageTables::pump),
                reading.byId("batteries", StorageTables::battery),
                reading.list("limits", GridTables::limit),
                reading.list("topology", GridTables::topology),
                reading.list("contingencies", row -> GridTables.contingency(row, reading)),
                reading.byId("stability_zones", GridTables::stabilityZone),
                reading.byId("reserves", GridTables::reserve),
                GridTables.actions(reading),
                outages.stream().filter(Outage::isApproved).toList(),
                reading.list("overrides", row -> TimeTables.fixedUnits(row, reading, plants)),
                reading.list("guideline", row -> TimeTables.fixedUnits(row, reading, plants)),
                reading.list("programmed_actions", row -> new ProgrammedAction(row.reference("action"), row.period())),
                Collections.unmodifiableMap(reading.parameters),
                PlanningTables.read(reading, List.copyOf(outages), requests),
                fingerprint(reading.tables));
    }

    private static String fingerprint(Tables tables) {
        Fingerprint fingerprint = new Fingerprint();
        for (TableSchema schema : Schema.TABLES) {
            if (!PER_STEP_TABLES.contains(schema.name())
                    && !StabilitySchema.TABLE_NAMES.contains(schema.name())
                    && !Schema.CONDITIONAL_TABLES.contains(schema.name())) {
                Set<String> counted = new HashSet<>(schema.columnNames());
                counted.removeAll(UNHASHED_COLUMNS);
                tables.get(schema.name()).rows().stream()
                        .filter(row -> !(schema.name().equals("study") && UNHASHED_SETTINGS.contains(row.get("key"))))
                        .forEach(row -> fingerprint.add(schema.name()).addCells(row, counted::contains));
            }
        }
        return fingerprint.text();
    }
}
