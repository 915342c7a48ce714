package headroom.watch;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the watch says of requests for outages, beside a step's margins. */
final class RequestNotices {
    private static final String OVERDUE = "requests.overdue";
    private static final String RECALLABLE = "requests.recallable";

    private final Study study;
    private final Instant now;
    private final List<Message> overdue;
    private final List<OutageWork> recallable;

    /** @param study with the feed laid over it */
    RequestNotices(Study study, Feed feed, Instant now) {
        this.study = study;
        this.now = now;
        overdue = feed.overdue(study, now).stream()
                .map(work -> Message.of(
                        OVERDUE,
                        work.label(),
                        study.format(work.span().orElseThrow().end())))
                .toList();
        recallable = study.planning().requests().stream()
                .filter(request -> Double.isFinite(request.recallHours()))
                .map(request -> OutageWork.of(study, request).asOf(now))
                .filter(OutageWork::counts)
                .toList();
    }

    List<Message> overdue() {
        return overdue;
    }

    /** The step's own warnings and these. A step that was taken from an earlier result may carry outdated ones. */
    List<Message> warnings(StepReserves step) {
        List<Message> warnings = new ArrayList<>(step.warnings());
        warnings.removeIf(
                warning -> warning.key().equals(OVERDUE) || warning.key().equals(RECALLABLE));
        warnings.addAll(overdue);
        if (step.lowest(study::isRestored).filter(Margin::isShort).isPresent()) {
            String inTime = recallable.stream()
                    .filter(work -> work.overlaps(new Period(step.start(), step.end())))
                    .filter(work -> work.recallHours() <= new Period(now, step.start()).hours())
                    .map(OutageWork::label)
                    .collect(Collectors.joining("; "));
            if (!inTime.isEmpty()) {
                warnings.add(Message.of(RECALLABLE, inTime));
            }
        }
        return warnings;
    }
}
