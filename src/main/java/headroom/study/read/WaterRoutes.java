package headroom.study.read;

import headroom.study.Plant;
import headroom.study.River;
import headroom.study.Study;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where water goes once it is in a river. */
final class WaterRoutes {
    private WaterRoutes() {}

    /** Whether a plant's own discharge can come back to the reservoir that it draws from, to give power again. */
    static boolean returnsToItsReservoir(Study study, Plant plant) {
        Set<String> reached = new HashSet<>();
        Deque<String> rivers = new ArrayDeque<>(List.of(plant.river()));
        while (!rivers.isEmpty()) {
            River river = study.rivers().get(rivers.remove());
            if (river != null && !river.to().isEmpty() && reached.add(river.to())) {
                study.plants().values().stream()
                        .filter(each -> each.reservoir().equals(river.to()))
                        .forEach(each -> rivers.add(each.river()));
                study.spillways().values().stream()
                        .filter(each -> each.reservoir().equals(river.to()))
                        .forEach(each -> rivers.add(each.river()));
            }
        }
        return reached.contains(plant.reservoir());
    }
}
