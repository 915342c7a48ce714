package headroom.outage;

import headroom.outage.OutageAssessment.Clash;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.Unit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The clashes between two outages that can be told without a margin. */
public final class StandingClashes {
    private StandingClashes() {}

    /** Whether they could clash at some dates. */
    static boolean possible(Study study, OutageWork work, OutageWork other) {
        return shared(study, work, other).isPresent()
                || sameCrew(work, other)
                || follows(work, other)
                || follows(other, work);
    }

    /** @param steps those that the work touches; two outages in one step count as taken together */
    public static Set<Clash> between(Study study, OutageWork work, OutageWork other, List<Period> steps) {
        Set<Clash> clashes = EnumSet.noneOf(Clash.class);
        if (steps.stream().anyMatch(other::overlaps)) {
            shared(study, work, other).ifPresent(clashes::add);
        }
        if (sameCrew(work, other) && work.periods().stream().anyMatch(other::overlaps)) {
            clashes.add(Clash.SAME_CREW);
        }
        if (startsTooSoon(work, other) || startsTooSoon(other, work)) {
            clashes.add(Clash.ORDER);
        }
        return clashes;
    }

    private static Optional<Clash> shared(Study study, OutageWork work, OutageWork other) {
        if (!Collections.disjoint(pieces(study, work), pieces(study, other))) {
            return Optional.of(Clash.SAME_EQUIPMENT);
        }
        return Collections.disjoint(links(study, work), links(study, other))
                ? Optional.empty()
                : Optional.of(Clash.SAME_LINK);
    }

    private static boolean sameCrew(OutageWork work, OutageWork other) {
        return !work.crew().isEmpty() && work.crew().equalsIgnoreCase(other.crew());
    }

    private static boolean follows(OutageWork later, OutageWork earlier) {
        OutageRequest request = later.request();
        return request != null && earlier.request() != null && request.after().contains(earlier.id());
    }

    private static boolean startsTooSoon(OutageWork later, OutageWork earlier) {
        return follows(later, earlier)
                && later.span()
                        .orElseThrow()
                        .start()
                        .isBefore(earlier.span().orElseThrow().end());
    }

    private static Set<String> pieces(Study study, OutageWork work) {
        return work.equipment().stream()
                .flatMap(id -> study.plants().containsKey(id)
                        ? study.plant(id).units().stream().map(Unit::id)
                        : Stream.of(id))
                .collect(Collectors.toSet());
    }

    private static Set<String> links(Study study, OutageWork work) {
        List<String> ids = work.equipment();
        Stream<String> own = ids.stream()
                .map(id ->
                        study.links().containsKey(id) ? id : study.equipment().getOrDefault(id, ""));
        Stream<String> ofBranches = study.network().branches().stream()
                .filter(branch -> ids.contains(branch.id()))
                .map(branch -> branch.link());
        return Stream.concat(own, ofBranches).filter(link -> !link.isEmpty()).collect(Collectors.toSet());
    }
}
