package headroom.outage.desk;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.run.session.DecisionEntry;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A run of steps in deficit, which approved outages make or deepen.
 *
 * @param lowest of the restored reserves, with every approved outage
 * @param causes the outages without which the deficit would be smaller, those that cost most first
 * @param cure the recalls that are needed together, where no single one is enough and these are
 * @param afterAll the lowest margin after the cure, or else after every recall that comes in time
 */
public record ApprovalDeficit(
        Period period, StepMargin lowest, List<CausingOutage> causes, List<OutageWork> cure, Margin afterAll) {
    /**
     * @param approval the decision that approved it, if the log has one
     * @param without the lowest margin of the period with no such outage
     * @param recall absent unless the equipment can be back before one of the steps
     */
    public record CausingOutage(
            OutageWork work, Optional<DecisionEntry> approval, Margin without, Optional<Recall> recall) {}

    /**
     * @param back when the equipment is in service again; the present for work that is not under way, and is put off
     * @param after the lowest margin of the period after this recall alone
     */
    public record Recall(Instant back, boolean underWay, Margin after) {
        public boolean cures() {
            return after.status() == Margin.MarginStatus.OK;
        }
    }

    public boolean isCurable() {
        return afterAll.status() == Margin.MarginStatus.OK
                || causes.stream().flatMap(cause -> cause.recall.stream()).anyMatch(Recall::cures);
    }

    /** The deficit, then each cause with its approval and its recall, and what can be done if no single recall cures it. */
    public List<Message> sentences(Study study) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of(
                "desk.review.deficit",
                study.format(period.start()),
                study.format(period.end()),
                Decisions.words(lowest.margin()),
                study.format(lowest.hour())));
        causes.forEach(cause -> lines.add(Message.of(
                "desk.review.cause",
                cause.work.label(),
                Decisions.words(cause.without),
                approval(study, cause),
                recall(study, cause))));
        if (!cure.isEmpty()) {
            String labels = cure.stream().map(OutageWork::label).collect(Collectors.joining("; "));
            lines.add(Message.of("desk.review.together", labels, Decisions.words(afterAll)));
        } else if (!isCurable()) {
            lines.add(Message.of("desk.review.noCure", Decisions.words(afterAll)));
        }
        return lines;
    }

    private static Message approval(Study study, CausingOutage cause) {
        return cause.approval
                .map(entry -> Message.of(
                        "desk.review.approved",
                        entry.by(),
                        entry.time().map(study::format).orElse("?"),
                        entry.basis().orElseThrow()))
                .orElse(Message.of("desk.review.noApproval"));
    }

    private static Message recall(Study study, CausingOutage cause) {
        if (cause.recall.isEmpty()) {
            double hours = cause.work.recallHours();
            return Double.isFinite(hours)
                    ? Message.of("desk.review.tooLate", hours)
                    : Message.of("desk.review.noRecall");
        }
        Recall recall = cause.recall.get();
        Message how = recall.underWay
                ? Message.of("desk.review.recalled", study.format(recall.back))
                : Message.of("desk.review.putOff");
        return Message.of(
                recall.cures() ? "desk.review.cures" : "desk.review.helps", how, Decisions.words(recall.after));
    }
}
