package headroom.season;

import headroom.message.Message;
import headroom.study.OutageRequest;
import headroom.study.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes taking work together that needs the same equipment out. */
final class SharedOutages {
    private SharedOutages() {}

    static List<Message> of(SeasonInstance instance, int[] placement) {
        List<Message> proposals = new ArrayList<>();
        int[] placed = IntStream.range(0, placement.length)
                .filter(request -> placement[request] != SeasonInstance.LEFT_OUT)
                .toArray();
        for (int one : placed) {
            Set<Integer> own = Arrays.stream(instance.piecesOf[one]).boxed().collect(Collectors.toSet());
            for (int other : placed) {
                Arrays.stream(other > one ? instance.piecesOf[other] : new int[0])
                        .boxed()
                        .filter(own::contains)
                        .findFirst()
                        .flatMap(piece -> proposal(
                                instance,
                                placement,
                                one,
                                other,
                                instance.pieces.get(piece).equipment()))
                        .ifPresent(proposals::add);
            }
        }
        return proposals;
    }

    /** Two that were placed together, or else where the shorter could join the longer. Its margins there are not known. */
    private static Optional<Message> proposal(
            SeasonInstance instance, int[] placement, int one, int other, String equipment) {
        boolean oneIsLonger = instance.requests.get(one).pattern().hours()
                >= instance.requests.get(other).pattern().hours();
        int longer = oneIsLonger ? one : other;
        int shorter = oneIsLonger ? other : one;
        OutageRequest host = instance.requests.get(longer);
        OutageRequest guest = instance.requests.get(shorter);
        Slot hosting = instance.slot(longer, placement);
        double nowHours = sharedHours(hosting, instance.slot(shorter, placement));
        if (nowHours > 0) {
            return Optional.of(Message.of("season.takenTogether", guest.id(), host.id(), equipment, nowHours));
        }
        boolean tied = (!host.crew().isEmpty() && host.crew().equalsIgnoreCase(guest.crew()))
                || host.after().contains(guest.id())
                || guest.after().contains(host.id());
        return instance.slots.get(shorter).stream()
                .filter(slot -> !tied && slot.overlaps(hosting.periods()))
                .max(Comparator.comparingDouble(slot -> sharedHours(hosting, slot)))
                .map(slot -> Message.of(
                        "season.couldJoin",
                        guest.id(),
                        host.id(),
                        equipment,
                        sharedHours(hosting, slot),
                        instance.study.format(slot.start())));
    }

    private static double sharedHours(Slot one, Slot other) {
        return one.periods().stream()
                .flatMap(own -> other.periods().stream().filter(own::overlaps).map(own::within))
                .mapToDouble(Period::hours)
                .sum();
    }
}
