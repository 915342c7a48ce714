package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Messages;
import headroom.result.RunRecord;
import headroom.study.step.EngineVersion;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The run log, for the window and for reports. Any thread. */
public final class RunSheets {
    private RunSheets() {}

    /** The runs that the scenario's stored results come from. */
    public static Sheet inUse(Snapshot snapshot) {
        return sheet("runs.inUse", snapshot, snapshot.provenance().runs());
    }

    /** Runs whose results later ones have replaced. */
    public static Sheet earlier(Snapshot snapshot, List<RunRecord> log) {
        List<RunRecord> replaced = new ArrayList<>(log);
        replaced.removeAll(snapshot.provenance().runs());
        return sheet("runs.earlier", snapshot, replaced);
    }

    public static StatusMessage unstored(Snapshot snapshot) {
        boolean unstored = snapshot.provenance().unstored();
        return unstored ? new StatusMessage(Tone.WARNING, text("runs.unstored")) : StatusMessage.NONE;
    }

    /** To the second, with the year, in the study's zone. */
    public static String when(RunRecord run, Formats formats) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
                .format(run.storedAt().atZone(formats.zone()));
    }

    private static Sheet sheet(String titleKey, Snapshot snapshot, List<RunRecord> runs) {
        UnaryOperator<String> kind = id -> Messages.has("runs.kind." + id) ? text("runs.kind." + id) : id;
        return new SheetColumns<RunRecord>()
                .words("runs.when", 1.7, run -> when(run, snapshot.formats()))
                .words("runs.kind", 1.7, run -> kind.apply(run.kind()))
                .words("runs.user", 1.1, RunRecord::user)
                .words("runs.version", 1.2, RunSheets::version)
                .words("runs.steps", 2.6, run -> steps(run, snapshot.formats()))
                .words("runs.inputs", 1.4, run -> "%.12s".formatted(run.inputHash()))
                .words("runs.options", 3, RunRecord::options)
                .sheet(text(titleKey, Formats.scenario(snapshot.scenario())), runs, text(titleKey + "Empty"));
    }

    private static String version(RunRecord run) {
        return EngineVersion.isOlder(run.inputHash()) ? text("runs.olderVersion", run.version()) : run.version();
    }

    private static String steps(RunRecord run, Formats formats) {
        Instant start = run.start();
        Instant end = run.end();
        return start == null || end == null
                ? Formats.number(run.steps())
                : text("runs.period", run.steps(), formats.shortTime(start), formats.shortTime(end));
    }
}
