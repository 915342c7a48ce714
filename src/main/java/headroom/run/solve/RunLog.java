package headroom.run.solve;

import headroom.expression.Printer;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.Version;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.EngineVersion;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says who ran what, when, and from which inputs. Any thread. */
public final class RunLog {
    private RunLog() {}

    /** @param options as the command line spells them */
    public static RunRecord of(String scenario, List<StepReserves> steps, String options) {
        String hashes = steps.stream().map(StepReserves::inputHash).collect(Collectors.joining(" "));
        UUID digest = UUID.nameUUIDFromBytes(hashes.getBytes(StandardCharsets.UTF_8));
        String hash = digest.toString().replace("-", "");
        boolean restored = steps.stream().anyMatch(step -> step.restoration() != null);
        List<Period> periods =
                steps.stream().map(step -> new Period(step.start(), step.end())).toList();
        return now(scenario, restored ? "restore" : "monitor", EngineVersion.stamp(hash), periods, options);
    }

    public static RunRecord of(String scenario, Schedule schedule, String options) {
        String kind = switch (schedule.purpose()) {
            case GUIDELINE_CHECK -> "guideline_check";
            case GUIDELINE_REPAIR -> "guideline_repair";
            case FREE, UNRECORDED -> "schedule";
        };
        Stream<Period> periods = schedule.plan().stream().map(step -> new Period(step.start(), step.end()));
        return now(scenario, kind, schedule.inputHash(), periods.toList(), options);
    }

    /** For a run that was not asked for on the command line. */
    public static String options(ScheduleRequest request) {
        String limit = Double.isFinite(request.seconds())
                ? "--seconds " + Printer.number(request.seconds())
                : "--work " + request.rounds();
        return request.startFrom().isEmpty() ? limit : limit + " --start-from";
    }

    /** As the command line's JSON files give it. */
    public static Map<String, @Nullable Object> fields(RunRecord run, Study study) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("kind", run.kind());
        fields.put("user", run.user());
        fields.put("at", study.format(run.storedAt().truncatedTo(ChronoUnit.SECONDS)));
        fields.put("version", run.version());
        fields.put("study", study.settings().name());
        fields.put("scenario", run.scenario());
        fields.put("start", Optional.ofNullable(run.start()).map(study::format).orElse(null));
        fields.put("end", Optional.ofNullable(run.end()).map(study::format).orElse(null));
        fields.put("steps", run.steps());
        fields.put("options", run.options());
        fields.put("input_hash", run.inputHash());
        return fields;
    }

    private static RunRecord now(String scenario, String kind, String inputHash, List<Period> steps, String options) {
        String user = System.getProperty("user.name", "");
        Instant start = steps.isEmpty() ? null : Period.span(steps).start();
        Instant end = steps.isEmpty() ? null : Period.span(steps).end();
        return new RunRecord(
                scenario, kind, Instant.now(), user, Version.text(), inputHash, steps.size(), start, end, options);
    }
}
