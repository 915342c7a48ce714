package headroom.check;

import static java.util.Objects.requireNonNull;

import headroom.study.Link;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Power that runs in a circle.
 *
 * @param links those of the circle, the one that carries least first
 * @param mw what that one carries
 */
record Circulation(List<Link> links, double mw) {
    private static final double FLOWING_MW = 1e-6;

    /** Circles that between them account for all that circulates over some links. */
    static List<Circulation> over(Collection<Link> links, ToDoubleFunction<Link> flowMw) {
        Map<String, Leg> legs = new LinkedHashMap<>();
        for (Link link : links) {
            double mw = flowMw.applyAsDouble(link);
            legs.put(
                    link.id(),
                    mw > 0 ? new Leg(link, link.from(), link.to(), mw) : new Leg(link, link.to(), link.from(), -mw));
        }
        List<Circulation> found = new ArrayList<>();
        for (dropDeadEnds(legs.values()); !legs.isEmpty(); dropDeadEnds(legs.values())) {
            List<Leg> circle = walk(legs.values());
            double leastMw = circle.get(0).mw;
            found.add(new Circulation(circle.stream().map(Leg::link).toList(), leastMw));
            circle.forEach(leg -> legs.put(leg.link.id(), new Leg(leg.link, leg.from, leg.to, leg.mw - leastMw)));
        }
        return found;
    }

    String names() {
        return links.stream().map(Link::id).sorted().collect(Collectors.joining(", "));
    }

    private record Leg(Link link, String from, String to, double mw) {}

    /** What is left can be followed for ever, so it holds a circle. */
    private static void dropDeadEnds(Collection<Leg> legs) {
        legs.removeIf(leg -> !(leg.mw > FLOWING_MW));
        for (boolean dropped = true; dropped; ) {
            Set<String> senders = legs.stream().map(Leg::from).collect(Collectors.toSet());
            dropped = legs.removeIf(leg -> !senders.contains(leg.to));
        }
    }

    /** Follows the largest flow out of each zone until a zone comes round again. */
    private static List<Leg> walk(Collection<Leg> legs) {
        Comparator<Leg> byMw = Comparator.comparingDouble(Leg::mw);
        Map<String, Leg> largest =
                legs.stream().collect(Collectors.toMap(Leg::from, leg -> leg, BinaryOperator.maxBy(byMw)));
        List<Leg> path = new ArrayList<>();
        Leg next = legs.iterator().next();
        for (; !path.contains(next); next = requireNonNull(largest.get(next.to))) {
            path.add(next);
        }
        return path.subList(path.indexOf(next), path.size()).stream()
                .sorted(byMw)
                .toList();
    }
}
