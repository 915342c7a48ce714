package headroom.simulation.adapter;

import static java.util.Objects.requireNonNull;

import headroom.network.export.RawExport;
import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.simulation.DynamicData;
import headroom.simulation.SimulatorInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The RAW and DYR files in the one form that ANDES reads. It fails on machine ids that mix letters and numbers, so it gets new ones. */
final class AndesInputs {
    private static final String INFINITE_INERTIA_SECONDS = "1e7";

    /** No id of a DYR file is this long. */
    private static final int FIRST_MACHINE_ID = 100;

    private AndesInputs() {}

    static String raw(SolvedGrid grid) {
        Map<String, String> ids = newIds(grid);
        List<SolvedMachine> machines = grid.machines().stream()
                .map(machine -> machine.numbered(requireNonNull(ids.get(DynamicData.key(machine)))))
                .toList();
        return RawExport.text(
                new SolvedGrid(grid.frequencyHz(), grid.buses(), grid.loads(), machines, grid.branches()));
    }

    /** Without the machines that are stopped. */
    static String dyr(SimulatorInput input) {
        Map<String, String> ids = newIds(input.grid());
        Set<String> stopped = input.grid().machines().stream()
                .filter(machine -> !machine.running())
                .map(DynamicData::key)
                .collect(Collectors.toSet());
        StringBuilder text = new StringBuilder();
        for (DynamicData.ModelRecord each : input.dynamics().records()) {
            if (!stopped.contains(each.machine())) {
                List<String> fields = new ArrayList<>(each.fields());
                fields.set(1, "'" + each.model() + "'");
                fields.set(2, ids.getOrDefault(each.machine(), fields.get(2)));
                // This governor may name a second machine.
                if (each.model().equals("IEEEG1") && fields.size() > 4) {
                    fields.set(
                            4,
                            ids.getOrDefault(
                                    (fields.get(3) + ":" + fields.get(4)).toUpperCase(Locale.ROOT), fields.get(4)));
                }
                // In PSS/E an inertia of 0 makes an infinite bus. ANDES would put a small machine's in its place.
                if (each.model().equals("GENCLS")
                        && fields.size() > 3
                        && fields.get(3).matches("[0.]+([eE].*)?")) {
                    fields.set(3, INFINITE_INERTIA_SECONDS);
                }
                text.append(String.join(" ", fields)).append(" /\n");
            }
        }
        return text.toString();
    }

    private static Map<String, String> newIds(SolvedGrid grid) {
        Map<String, String> ids = new HashMap<>();
        grid.machines()
                .forEach(machine -> ids.put(DynamicData.key(machine), Integer.toString(FIRST_MACHINE_ID + ids.size())));
        return ids;
    }
}
