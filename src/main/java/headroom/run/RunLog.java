package headroom.run;

import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** Says who ran what, and when. */
final class RunLog {
    private RunLog() {}

    static RunRecord of(String scenario, List<StepReserves> steps) {
        String hashes = steps.stream().map(StepReserves::inputHash).collect(Collectors.joining(" "));
        String hash = UUID.nameUUIDFromBytes(hashes.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        boolean restored = steps.stream().anyMatch(step -> step.restoration() != null);
        return now(scenario, restored ? "restore" : "monitor", hash, steps.size());
    }

    static RunRecord of(String scenario, Schedule schedule) {
        return now(scenario, "schedule", schedule.inputHash(), schedule.plan().size());
    }

    private static RunRecord now(String scenario, String kind, String inputHash, int steps) {
        return new RunRecord(
                scenario, kind, Instant.now(), System.getProperty("user.name", ""), Version.text(), inputHash, steps);
    }
}
