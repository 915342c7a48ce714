package headroom.season;

import headroom.message.Message;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.List;

/** Finds the rules that locked requests break among themselves, or with approved ones. No search can mend those. */
final class LockedClashes {
    private LockedClashes() {}

    static List<Message> of(Study study) {
        List<OutageRequest> fixed = study.planning().requests().stream()
                .filter(request ->
                        request.status().counts() || (request.status().isOpen() && request.locked()))
                .filter(request -> !request.periods().isEmpty())
                .toList();
        List<Message> clashes = new ArrayList<>();
        for (OutageRequest locked :
                fixed.stream().filter(request -> request.status().isOpen()).toList()) {
            List<Period> own = locked.periods();
            for (OutageRequest other : fixed.stream()
                    .filter(request -> !request.id().equals(locked.id()))
                    .toList()) {
                if (locked.after().contains(other.id())
                        && Period.span(other.periods()).end().isAfter(own.get(0).start())) {
                    clashes.add(Message.of("season.lockedEarly", locked.id(), other.id()));
                } else if (!locked.crew().isEmpty()
                        && locked.crew().equalsIgnoreCase(other.crew())
                        && other.periods().stream()
                                .anyMatch(period -> own.stream().anyMatch(period::overlaps))) {
                    clashes.add(Message.of("season.lockedCrew", locked.id(), other.id(), locked.crew()));
                }
            }
        }
        return clashes;
    }
}
