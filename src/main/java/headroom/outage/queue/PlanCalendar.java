package headroom.outage.queue;

import headroom.message.UserException;
import headroom.run.session.DecisionLog;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Tables;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plan as iCalendar (RFC 5545): an event for each period of each outage that has dates. Any thread. */
public final class PlanCalendar {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int LINE_OCTETS = 75;

    private PlanCalendar() {}

    /**
     * An event keeps its UID when its outage moves, so a calendar that reads the file again updates it.
     *
     * @throws UserException if no outage has dates
     */
    public static byte[] bytes(Study study, Tables tables, Instant now) {
        List<String> lines =
                new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Headroom//Outage plan//EN"));
        lines.add("X-WR-CALNAME:" + escaped(study.settings().name()));
        Map<String, Integer> taken = new HashMap<>();
        for (OutageWork work : OutageWork.all(study)) {
            String name = Stream.of(work.ticket(), work.id(), work.label())
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElseThrow();
            int revisions = DecisionLog.entries(tables, work.place()).size();
            for (Period period : work.periods()) {
                String identity = study.settings().name() + "\n" + name + "\n" + taken.merge(name, 1, Integer::sum);
                lines.addAll(List.of(
                        "BEGIN:VEVENT",
                        "UID:" + UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)),
                        "DTSTAMP:" + UTC.format(now),
                        "SEQUENCE:" + revisions,
                        "DTSTART:" + UTC.format(period.start()),
                        "DTEND:" + UTC.format(period.end()),
                        "SUMMARY:"
                                + escaped(
                                        (work.ticket().isEmpty()
                                                ? work.label()
                                                : name + " " + String.join(", ", work.equipment()))),
                        "DESCRIPTION:" + escaped(description(work)),
                        "STATUS:" + status(work),
                        "TRANSP:TRANSPARENT",
                        "END:VEVENT"));
            }
        }
        if (taken.isEmpty()) {
            throw new UserException("intake.nothingDated");
        }
        lines.add("END:VCALENDAR");
        return lines.stream()
                .map(PlanCalendar::folded)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String status(OutageWork work) {
        return work.status().counts() ? "CONFIRMED" : work.status().isOpen() ? "TENTATIVE" : "CANCELLED";
    }

    private static String description(OutageWork work) {
        Map<String, String> cells = PlanSheets.cells(work);
        return Stream.of("status", "kind", "derated_mw", "reason", "requester", "crew", "recall_hours")
                .filter(column -> !cells.getOrDefault(column, "").isEmpty())
                .map(column -> column + ": " + cells.get(column))
                .collect(Collectors.joining("\n"));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    /** Never inside a character. */
    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (String character : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = character.getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > LINE_OCTETS) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.append(character);
            octets += size;
        }
        return folded.append("\r\n").toString();
    }
}
