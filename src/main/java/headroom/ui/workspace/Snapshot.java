package headroom.ui.workspace;

import headroom.result.RunRecord;
import headroom.run.session.StudySnapshot;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One scenario of the open study at one moment, with its results. It never changes, and any thread may read it. */
public final class Snapshot {
    private final StudySnapshot file;
    private final String scenario;
    private final StudyReader.ReadResult outcome;
    private final Results results;
    private final Provenance provenance;
    private final Formats formats;

    Snapshot(StudySnapshot file, String scenario, Results results, Provenance provenance) {
        this.provenance = provenance;
        this.file = file;
        this.scenario = scenario;
        this.outcome = file.outcome(scenario);
        this.results = results;
        this.formats = new Formats(
                study().map(study -> study.settings().timeZone()).orElseGet(() -> namedZone(file.tables(scenario))));
    }

    /** Times must not jump to another zone while the study has errors. */
    private static ZoneId namedZone(Tables tables) {
        try {
            Optional<String> named = tables.get("study").setting("time_zone");
            return named.map(String::strip).map(ZoneId::of).orElse(ZoneId.systemDefault());
        } catch (DateTimeException e) {
            return ZoneId.systemDefault();
        }
    }

    /** Every scenario, and the labels of undo and redo. */
    public StudySnapshot file() {
        return file;
    }

    public String scenario() {
        return scenario;
    }

    /** The base first. */
    public List<String> scenarios() {
        return Stream.concat(Stream.of(Scenario.BASE), file.layers().names().stream())
                .toList();
    }

    /** The same object until they are edited. */
    public Tables tables() {
        return file.tables(scenario);
    }

    /** Empty while the tables have errors. The same object until they are edited. */
    public Optional<Study> study() {
        return Optional.ofNullable(outcome.study());
    }

    public List<Problem> problems() {
        return outcome.problems();
    }

    /** None while the tables have errors. */
    public Results results() {
        return results;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** In the study's time zone. */
    public Formats formats() {
        return formats;
    }

    /** None while the tables have errors. */
    public List<Period> steps() {
        return study().map(Study::steps).orElse(List.of());
    }

    /** The index of the step that holds a time, or else of the nearest; 0 where there are none. */
    public int stepAt(Instant time) {
        List<Period> steps = steps();
        int index = 0;
        while (index + 1 < steps.size() && !steps.get(index + 1).start().isAfter(time)) {
            index++;
        }
        return index;
    }

    /** Empty if the study has errors, or no such plant. */
    public Optional<Plant> plant(String id) {
        return study().map(sound -> sound.plants().get(id));
    }

    /**
     * Where a scenario's results come from. Any thread.
     *
     * @param runs those that the stored results come from, the newest first
     * @param unstored whether some results are shown that the file does not hold: their run is going on, or could not be
     *     stored
     */
    public record Provenance(List<RunRecord> runs, boolean unstored) {}

    /** The study, for a caller who knows that it has no errors. */
    public Study sound() {
        return study().orElseThrow();
    }
}
