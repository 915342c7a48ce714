package headroom.ui.outages;

import headroom.message.Messages;
import headroom.study.Cells;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.figure.QueueEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Which entries of the queue are listed, and under which headings. Any thread.
 *
 * @param words each must be part of what an entry says of itself, whatever the case and the accents
 * @param period if present, an entry must touch it with its work, or with its window while it has no dates
 */
record QueueFilter(String words, Shown shown, Optional<Period> period, QueueGrouping grouping) {
    enum Shown {
        ALL(entry -> true),
        WAITING(entry -> entry.status().isOpen()),
        UNDATED(entry -> entry.status().isOpen() && !entry.hasDates()),
        APPROVED(entry -> entry.status() == RequestStatus.APPROVED),
        STARTED(entry -> entry.status() == RequestStatus.STARTED),
        ENDED(entry -> entry.status() == RequestStatus.ENDED),
        DROPPED(QueueEntry::isDropped),
        LOCKED(QueueEntry::isLocked);

        @SuppressWarnings("ImmutableEnumChecker") // None of them has any state.
        private final Predicate<QueueEntry> test;

        Shown(Predicate<QueueEntry> test) {
            this.test = test;
        }
    }

    enum QueueGrouping {
        NONE,
        CORRIDOR,
        PLANT,
        CREW
    }

    /**
     * A line of the table: an entry, or the heading of a group.
     *
     * @param periods those to draw; for a heading, those of its entries that are not dropped
     */
    record QueueLine(String title, Optional<QueueEntry> entry, List<Period> periods) {
        static QueueLine of(QueueEntry entry) {
            return new QueueLine(entry.label(), Optional.of(entry), entry.periods());
        }
    }

    boolean hidesAny() {
        return !words.isBlank() || shown != Shown.ALL || period.isPresent();
    }

    List<QueueEntry> matching(List<QueueEntry> entries, EquipmentLabels names) {
        List<String> wanted = Cells.words(plain(words));
        return entries.stream()
                .filter(shown.test)
                .filter(entry -> period.isEmpty()
                        || entry.span()
                                .or(() -> entry.request().map(OutageRequest::window))
                                .filter(period.get()::overlaps)
                                .isPresent())
                .filter(entry -> wanted.isEmpty() || wanted.stream().allMatch(searched(entry, names)::contains))
                .toList();
    }

    /** An entry whose equipment lies in several groups is listed in each. Those in none come last. */
    List<QueueLine> lines(List<QueueEntry> entries, Study study) {
        if (grouping == QueueGrouping.NONE) {
            return entries.stream().map(QueueLine::of).toList();
        }
        Map<String, List<QueueEntry>> groups = new TreeMap<>(Comparator.comparing(String::isEmpty)
                .thenComparing(QueueFilter::plain)
                .thenComparing(Comparator.naturalOrder()));
        for (QueueEntry entry : entries) {
            List<String> names = groupsOf(entry, study)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            for (String name : names.isEmpty() ? List.of("") : names) {
                groups.computeIfAbsent(name, any -> new ArrayList<>()).add(entry);
            }
        }
        List<QueueLine> lines = new ArrayList<>();
        groups.forEach((name, members) -> {
            String title =
                    (name.isEmpty() ? Messages.text("queue.outside." + grouping) : name) + " (" + members.size() + ")";
            Stream<Period> busy =
                    members.stream().filter(entry -> !entry.isDropped()).flatMap(entry -> entry.periods().stream());
            lines.add(new QueueLine(title, Optional.empty(), busy.toList()));
            members.forEach(entry -> lines.add(QueueLine.of(entry)));
        });
        return lines;
    }

    private Stream<String> groupsOf(QueueEntry entry, Study study) {
        return switch (grouping) {
            case CORRIDOR ->
                entry.work().equipment().stream()
                        .map(id -> study.links().containsKey(id)
                                ? id
                                : study.equipment().getOrDefault(id, ""));
            case PLANT ->
                entry.work().equipment().stream()
                        .map(id ->
                                study.units().containsKey(id) ? study.unit(id).plant() : id)
                        .filter(study.plants()::containsKey)
                        .map(id -> study.plant(id).name());
            case CREW, NONE -> Stream.of(entry.text(OutageRequest::crew));
        };
    }

    private static String searched(QueueEntry entry, EquipmentLabels names) {
        String origin = entry.text(asked -> String.join(
                " ",
                asked.crew(),
                asked.origin().ticket(),
                asked.origin().requester(),
                asked.origin().reason()));
        Stream<String> own = Stream.of(entry.work().id(), entry.statusText(), origin);
        return plain(Stream.concat(own, entry.work().equipment().stream().map(names::of))
                .collect(Collectors.joining(" ")));
    }

    private static String plain(String text) {
        return StringUtils.stripAccents(text).toLowerCase(Locale.ROOT);
    }
}
