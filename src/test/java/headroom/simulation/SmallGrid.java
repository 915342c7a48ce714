package headroom.simulation;

import headroom.expression.Interval;
import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Machines at buses 1 and 2, a stopped one beside the second, and a load at bus 3, at the end of a line from bus 2. */
public final class SmallGrid {
    private SmallGrid() {}

    public static SimulatorInput input(StabilityCriteria criteria, DisturbanceEvent... events) {
        SolvedGrid grid = new SolvedGrid(
                50,
                IntStream.of(1, 2, 3)
                        .mapToObj(bus -> new SolvedBus("B" + bus, bus, 230, bus == 1, 1, 0, 0, 0))
                        .toList(),
                List.of(),
                List.of(machine(1, "1", true), machine(2, "A", false), machine(2, "B", true)),
                List.of(line(1, 2), line(2, 3)));
        String models = "1 'GENCLS' 1 0.0 0 /\n2 'GENCLS' A 3 0 /\n2,'gencls','b ',4,\n 0 / a comment\n";
        return new SimulatorInput(grid, DynamicData.read("a.dyr", models), List.of(events), criteria, 100);
    }

    public static DisturbanceEvent trip(String element) {
        return new DisturbanceEvent(false, element, 0.1, 0.1, 0);
    }

    private static SolvedMachine machine(int bus, String id, boolean running) {
        return new SolvedMachine("G" + bus + "_" + id, bus, id, running, 0, 0, Interval.ALL, Interval.ALL, 100, 0, 0.3);
    }

    private static SolvedBranch line(int from, int to) {
        return new SolvedBranch(
                "L" + from + to,
                from,
                to,
                "1",
                false,
                new Complex(0, 0.1),
                new Complex(0, -0.4),
                new Complex(0, 0.2),
                1,
                0);
    }
}
