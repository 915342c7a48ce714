package headroom.network.io;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Things that are joined into groups, two at a time. */
final class Groups<T> {
    private final Map<T, T> parents = new HashMap<>();

    void join(T one, T other) {
        T first = leader(one);
        T second = leader(other);
        if (!first.equals(second)) {
            parents.put(second, first);
        }
    }

    /** The same member for all of a group. */
    T leader(T member) {
        T leader = member;
        for (T parent = parents.get(leader); parent != null; parent = parents.get(leader)) {
            parents.put(leader, parents.getOrDefault(parent, parent));
            leader = parent;
        }
        return leader;
    }

    /** These members by group, all in their order. */
    Collection<List<T>> of(Collection<T> members) {
        return members.stream()
                .collect(Collectors.groupingBy(this::leader, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
