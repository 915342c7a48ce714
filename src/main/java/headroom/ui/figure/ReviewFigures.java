package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.outage.desk.ApprovalDeficit;
import headroom.outage.desk.ApprovalDeficit.Recall;
import headroom.outage.desk.ApprovalReview.ReviewResult;
import headroom.result.StepMargin;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;

/** The review of the approved outages: each deficit, its causes and their recalls. Any thread. */
public record ReviewFigures(Study study, ReviewResult result, boolean outdated) {
    public StatusMessage verdict() {
        Tone tone =
                !result.deficits().isEmpty() ? Tone.DANGER : result.warnings().isEmpty() ? Tone.QUIET : Tone.WARNING;
        return dated(tone, result.verdict().text());
    }

    /** The first deficit, and the recalls that cure it; nothing if there is none. */
    public StatusMessage alert() {
        if (result.deficits().isEmpty()) {
            return StatusMessage.NONE;
        }
        ApprovalDeficit first = result.deficits().get(0);
        List<String> single = first.causes().stream()
                .filter(cause -> cause.recall().filter(Recall::cures).isPresent())
                .map(cause -> cause.work().label())
                .limit(3)
                .toList();
        String cure = !single.isEmpty()
                ? text("queue.cureByOne", single.size(), String.join("; ", single))
                : first.cure().isEmpty()
                        ? text("queue.noCure")
                        : text("queue.cureTogether", first.cure().size());
        String more = result.deficits().size() > 1
                ? text("queue.moreDeficits", result.deficits().size() - 1)
                : "";
        String lowest = words(first.lowest(), new Formats(study.timeZone()));
        return dated(Tone.DANGER, (text("queue.nowShort", lowest) + " " + cure + " " + more).strip());
    }

    public Sheet sheet() {
        Formats formats = new Formats(study.timeZone());
        List<Line> lines = new ArrayList<>();
        for (ApprovalDeficit deficit : result.deficits()) {
            List<Message> sentences = deficit.sentences(study);
            lines.add(Line.of(formats.readable(sentences.get(0)))
                    .in(Tone.DANGER)
                    .at(deficit.lowest().time()));
            sentences.stream().skip(1).forEach(sentence -> lines.add(Line.of(formats.readable(sentence))));
        }
        result.warnings()
                .forEach(warning -> lines.add(Line.of(formats.readable(warning)).in(Tone.WARNING)));
        return new Sheet(
                        text("queue.recalls"),
                        List.of(Heading.words("margins.what", 1)),
                        lines,
                        result.verdict().text())
                .outdatedIf(outdated);
    }

    /** Such as {@code −80 MW (10NS, Mon 18 Jan 06:00)}. */
    public static String words(StepMargin low, Formats formats) {
        String when =
                formats.step(new Period(low.time(), low.end()), low.margin().hour());
        return text(
                "queue.marginAt",
                ReserveForecast.words(low.margin()),
                low.margin().reserve(),
                when);
    }

    private StatusMessage dated(Tone tone, String words) {
        return outdated
                ? new StatusMessage(Tone.OUTDATED, text("outages.beforeEdit", words))
                : new StatusMessage(tone, words);
    }
}
