package headroom.outage.desk;

import static headroom.study.OutageRequest.RequestStatus.APPROVED;
import static headroom.study.OutageRequest.RequestStatus.CANCELLED;
import static headroom.study.OutageRequest.RequestStatus.ENDED;
import static headroom.study.OutageRequest.RequestStatus.REJECTED;
import static headroom.study.OutageRequest.RequestStatus.REQUESTED;
import static headroom.study.OutageRequest.RequestStatus.STARTED;
import static headroom.study.OutageRequest.RequestStatus.STUDIED;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.Assessor;
import headroom.outage.OutageAssessment;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.session.DecisionLog;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.RunLog;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Place;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The life cycle of outages and requests. An open study enters each decision in its {@link DecisionLog}. Any thread. */
public final class Decisions {
    private static final int MOST_FINDINGS = 20;

    private Decisions() {}

    /** The statuses that it may be given next. A row of {@code outages} is only requested, approved or rejected. */
    public static Set<RequestStatus> allowed(OutageWork work) {
        Set<RequestStatus> next = switch (work.status()) {
            case REQUESTED -> EnumSet.of(STUDIED, APPROVED, REJECTED, CANCELLED);
            case STUDIED -> EnumSet.of(REQUESTED, APPROVED, REJECTED, CANCELLED);
            case APPROVED -> EnumSet.of(REQUESTED, REJECTED, STARTED, CANCELLED);
            case REJECTED -> EnumSet.of(REQUESTED, APPROVED);
            case STARTED -> EnumSet.of(ENDED);
            case ENDED -> EnumSet.noneOf(RequestStatus.class);
            case CANCELLED -> EnumSet.of(REQUESTED);
        };
        if (work.request() == null) {
            next.retainAll(Set.of(REQUESTED, APPROVED, REJECTED));
        }
        return next;
    }

    /**
     * One edit that decides on them all.
     *
     * @param assessments of any of them; the log says of the others that they had none, and of each whether it was current
     * @throws UserException if one of them cannot be given that status
     */
    public static Batch decide(
            Study study, List<OutageWork> works, Decision decision, List<OutageAssessment> assessments) {
        List<Edit> edits = new ArrayList<>();
        for (OutageWork work : works) {
            requireAllowed(work, decision.status());
            Place place = work.place();
            cells(study, work, decision)
                    .forEach(
                            (column, text) -> edits.add(new Edit.SetCell(place.table(), place.rowKey(), column, text)));
            Map<String, String> note = new HashMap<>(Map.of(
                    "time",
                    study.format(decision.at()),
                    "by",
                    decision.by(),
                    "reason",
                    decision.reason(),
                    "assessment",
                    "none"));
            assessments.stream()
                    .filter(found -> found.work().isSameRow(work))
                    .findFirst()
                    .ifPresent(found -> note.putAll(basis(study, work, found, works)));
            edits.add(DecisionLog.note(place, note));
        }
        Message status = words(decision.status());
        Message label = works.size() == 1
                ? Message.of("desk.decideOne", works.get(0).label(), status)
                : Message.of("desk.decideMany", works.size(), status);
        return new Batch(label, edits);
    }

    /** Each is assessed with all the others counted, since outages that are harmless alone may not be so together. */
    public static List<OutageAssessment> assessTogether(
            Study study, List<OutageWork> works, List<StepReserves> known, MarginBatchSolver solver) {
        Study all = withAll(study, works);
        List<StepReserves> solved = new ArrayList<>(known);
        List<OutageAssessment> assessments = new ArrayList<>();
        for (OutageWork work : works) {
            OutageAssessment found = new Assessor(all, work).assess(solved, solver);
            solved.addAll(found.with());
            assessments.add(found);
        }
        return assessments;
    }

    /** The reasons to think twice before approving; none if the assessment found it harmless. */
    public static List<Message> doubts(Study study, OutageAssessment found) {
        List<Message> doubts = new ArrayList<>();
        for (String reserve : study.reserves().keySet()) {
            found.deficit(reserve, study.isRestored(reserve))
                    .ifPresent(low -> doubts.add(Message.of(
                            "desk.doubt.deficit",
                            words(low.margin()),
                            study.format(low.hour()),
                            words(found.without(low)))));
        }
        found.clashes()
                .forEach(other ->
                        doubts.add(Message.of("desk.doubt.clash", other.work().label())));
        found.network().caused().stream()
                .findAny()
                .flatMap(any -> found.network().verdict())
                .ifPresent(doubts::add);
        doubts.addAll(found.warnings());
        OutageRequest request = found.work().request();
        Period span = found.work().span().orElseThrow();
        if (request != null
                && found.unjudgedHours() == 0
                && !span.within(request.window()).equals(span)) {
            doubts.add(Message.of("desk.doubt.outsideWindow"));
        }
        if (found.unjudgedHours() > 0) {
            doubts.add(Message.of("planning.unjudged", found.unjudgedHours()));
        }
        return doubts;
    }

    public static Message words(RequestStatus status) {
        return Message.of("desk.status." + status.name().toLowerCase(Locale.ROOT));
    }

    /** Its reserve, and its MW or that it has none. */
    public static Message words(Margin margin) {
        return margin.marginMw().isPresent()
                ? Message.of("desk.margin", margin.reserve(), margin.marginOrLeastMw())
                : Message.of(margin.isShort() ? "desk.noDispatch" : "desk.unknownMargin", margin.reserve());
    }

    /** @throws UserException unless the work may be given the status */
    public static void requireAllowed(OutageWork work, RequestStatus status) {
        if (!allowed(work).contains(status)) {
            boolean ofRequestsOnly = work.request() == null && status != work.status();
            throw new UserException(
                    ofRequestsOnly ? "desk.onlyRequests" : "desk.notAllowed",
                    work.label(),
                    words(work.status()),
                    words(status));
        }
        if (status == APPROVED && work.parts().isEmpty()) {
            throw new UserException("requests.noDates", work.label());
        }
    }

    private static Map<String, String> cells(Study study, OutageWork work, Decision decision) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("status", decision.status().name().toLowerCase(Locale.ROOT));
        OutageRequest request = work.request();
        Instant actual = Objects.requireNonNullElse(decision.actual(), decision.at());
        if (request != null && decision.status() == APPROVED && request.dates().start() == null) {
            // The approval is of these dates, whatever the requester prefers later.
            cells.put("start", study.format(request.start().orElseThrow()));
        } else if (decision.status() == STARTED) {
            cells.put("actual_start", study.format(actual));
        } else if (request != null && decision.status() == ENDED) {
            Instant start = request.start().orElseThrow();
            if (!actual.isAfter(start)) {
                throw new UserException("desk.endsFirst", work.label(), study.format(start));
            }
            cells.put("actual_end", study.format(actual));
        }
        return cells;
    }

    private static Map<String, String> basis(
            Study study, OutageWork work, OutageAssessment found, List<OutageWork> works) {
        StepMargin lowest = StepMargin.lowest(found.with(), study::isRestored).orElseThrow();
        boolean current = work.periods().equals(found.work().periods())
                && (found.holdsFor(work.countedIn(study)) || found.holdsFor(withAll(study, works)));
        return Map.of(
                "assessment", current ? "current" : "outdated",
                "reserve", lowest.margin().reserve(),
                "margin_mw", megawatts(lowest.margin()),
                "margin_time", study.format(lowest.hour()),
                "without_mw", megawatts(found.without(lowest)),
                "findings", findings(study, found),
                "hash_with", RunLog.of("", found.with(), "").inputHash(),
                "hash_without", RunLog.of("", found.without(), "").inputHash());
    }

    private static String findings(Study study, OutageAssessment found) {
        Message counts = Message.of(
                "planning.counts",
                found.forced().size(),
                found.with().size(),
                found.clashes().size(),
                found.neighbours().size());
        return Stream.concat(Stream.of(counts), doubts(study, found).stream().limit(MOST_FINDINGS))
                .map(Message::inEnglish)
                .collect(Collectors.joining(" "));
    }

    private static String megawatts(Margin margin) {
        return margin.marginMw().isPresent() ? Printer.number(Math.rint(100 * margin.marginOrLeastMw()) / 100) : "";
    }

    private static Study withAll(Study study, List<OutageWork> works) {
        Study all = study;
        for (OutageWork work : works) {
            all = work.countedIn(all);
        }
        return all;
    }
}
