package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Messages;
import headroom.result.RunRecord;
import headroom.study.step.EngineVersion;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The run log, for the window and for reports. Any thread. */
public final class RunSheets {
    private static final int HASH_CHARACTERS = 12;

    private RunSheets() {}

    /** The runs that the scenario's stored results come from. */
    public static Sheet inUse(Snapshot snapshot) {
        return sheet("runs.inUse", snapshot, snapshot.provenance().runs());
    }

    /** Runs whose results later ones have replaced. */
    public static Sheet earlier(Snapshot snapshot, List<RunRecord> log) {
        return sheet(
                "runs.earlier",
                snapshot,
                log.stream()
                        .filter(run -> !snapshot.provenance().runs().contains(run))
                        .toList());
    }

    public static StatusMessage unstored(Snapshot snapshot) {
        return snapshot.provenance().unstored()
                ? new StatusMessage(Tone.WARNING, text("runs.unstored"))
                : StatusMessage.NONE;
    }

    /** To the second, with the year, in the study's zone. */
    public static String when(RunRecord run, Formats formats) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
                .format(run.storedAt().atZone(formats.zone()));
    }

    private static Sheet sheet(String titleKey, Snapshot snapshot, List<RunRecord> runs) {
        return new Sheet(
                text(titleKey, Formats.scenario(snapshot.scenario())),
                List.of(
                        Heading.words("runs.when", 1.7),
                        Heading.words("runs.kind", 1.7),
                        Heading.words("runs.user", 1.1),
                        Heading.words("runs.version", 1.2),
                        Heading.words("runs.steps", 2.6),
                        Heading.words("runs.inputs", 1.4),
                        Heading.words("runs.options", 3)),
                runs.stream().map(run -> line(run, snapshot.formats())).toList(),
                text(titleKey + "Empty"));
    }

    private static Sheet.Line line(RunRecord run, Formats formats) {
        Instant start = run.start();
        Instant end = run.end();
        String kind = "runs.kind." + run.kind();
        return Sheet.Line.of(
                when(run, formats),
                Messages.has(kind) ? text(kind) : run.kind(),
                run.user(),
                EngineVersion.isOlder(run.inputHash()) ? text("runs.olderVersion", run.version()) : run.version(),
                start == null || end == null
                        ? Formats.number(run.steps())
                        : text("runs.period", run.steps(), formats.shortTime(start), formats.shortTime(end)),
                run.inputHash()
                        .substring(0, Math.min(HASH_CHARACTERS, run.inputHash().length())),
                run.options());
    }
}
