package headroom.network.io;

import headroom.message.Message;
import headroom.network.io.NetworkOutline.OutlineBranch;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineDcLine;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a newer file changes in a network, in sentences. */
final class NetworkChanges {
    private static final int NAMES_LISTED = 30;

    private final List<Message> found = new ArrayList<>();

    private NetworkChanges() {}

    static List<Message> between(NetworkOutline old, NetworkOutline now) {
        NetworkChanges changes = new NetworkChanges();
        Pairs<OutlineBus> buses = changes.pairs("buses", old.buses(), now.buses(), OutlineBus::id);
        buses.changed("import.changed.area", OutlineBus::area);
        buses.changed("import.changed.load", OutlineBus::loadMw);
        buses.changed("import.changed.voltage", bus -> List.of(bus.minPu(), bus.maxPu()));
        Pairs<OutlineBranch> branches = changes.pairs("branches", old.branches(), now.branches(), OutlineBranch::id);
        branches.where("import.changed.opened", (before, after) -> before.inService() && !after.inService());
        branches.where("import.changed.closed", (before, after) -> !before.inService() && after.inService());
        branches.changed("import.changed.rating", branch -> List.of(branch.normalMva(), branch.emergencyMva()));
        branches.changed("import.changed.impedance", OutlineBranch::electrical);
        Pairs<OutlineGenerator> generators =
                changes.pairs("generators", old.generators(), now.generators(), OutlineGenerator::id);
        generators.changed("import.changed.range", generator -> List.of(generator.minMw(), generator.maxMw()));
        generators.changed("import.changed.output", generator -> List.of(generator.running(), generator.mw()));
        changes.pairs("dcLines", old.dcLines(), now.dcLines(), OutlineDcLine::id)
                .changed("import.changed.dc", line -> line);
        if (changes.found.isEmpty()) {
            changes.found.add(
                    Message.of(old.text().equals(now.text()) ? "import.sameNetwork" : "import.changed.other"));
        }
        return changes.found;
    }

    private <T> Pairs<T> pairs(String kind, List<T> old, List<T> now, Function<T, String> id) {
        Pairs<T> pairs = new Pairs<>(byId(old, id), byId(now, id));
        add("import.added." + kind, pairs.now.keySet().stream().filter(each -> !pairs.old.containsKey(each)));
        add("import.removed." + kind, pairs.old.keySet().stream().filter(each -> !pairs.now.containsKey(each)));
        return pairs;
    }

    private static <T> Map<String, T> byId(List<T> elements, Function<T, String> id) {
        Map<String, T> map = new LinkedHashMap<>();
        elements.forEach(element -> map.put(id.apply(element), element));
        return map;
    }

    private void add(String key, Stream<String> ids) {
        List<String> all = ids.toList();
        if (!all.isEmpty()) {
            found.add(ImportedFile.listing(key, all, NAMES_LISTED));
        }
    }

    private final class Pairs<T> {
        private final Map<String, T> old;
        private final Map<String, T> now;

        Pairs(Map<String, T> old, Map<String, T> now) {
            this.old = old;
            this.now = now;
        }

        void changed(String key, Function<T, Object> aspect) {
            where(key, (before, after) -> !aspect.apply(before).equals(aspect.apply(after)));
        }

        void where(String key, BiPredicate<T, T> differs) {
            add(
                    key,
                    now.entrySet().stream()
                            .filter(each -> old.containsKey(each.getKey())
                                    && differs.test(old.get(each.getKey()), each.getValue()))
                            .map(Map.Entry::getKey));
        }
    }
}
