package headroom.network.diagram;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.nad.build.iidm.NetworkGraphBuilder;
import com.powsybl.nad.layout.BasicForceLayout;
import com.powsybl.nad.layout.LayoutParameters;
import com.powsybl.nad.model.BranchEdge;
import com.powsybl.nad.model.Graph;
import com.powsybl.nad.model.Point;
import com.powsybl.nad.model.VoltageLevelNode;
import com.powsybl.nad.routing.StraightEdgeRouting;
import com.powsybl.nad.svg.SvgParameters;
import headroom.network.diagram.AreaDiagram.BranchSymbol;
import headroom.network.diagram.AreaDiagram.PlacedBranch;
import headroom.network.diagram.AreaDiagram.PlacedBus;
import headroom.network.flow.NetworkContents;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out a network with PowSyBl's forces and routes. Outages play no part, so nothing moves from step to step. Any thread. */
public final class DiagramLayout {
    /** More cannot be read on one screen, and the layout's time grows with the square of the buses. */
    private static final int MOST_WHOLE_BUSES = 120;

    /** Their direct neighbours are drawn too. */
    private static final int NEAREST_BUSES = 20;

    /** In PowSyBl's units, where a branch at rest is a few hundred long. */
    private static final double HOP_LENGTH = 150;

    private final Graph graph;
    private final Map<String, Bus> busOfLevel = new HashMap<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    private DiagramLayout(Network network, Set<String> buses) {
        network.getBusBreakerView()
                .getBuses()
                .forEach(bus -> busOfLevel.put(bus.getVoltageLevel().getId(), bus));
        Set<VoltageLevel> levels = busOfLevel.values().stream()
                .filter(bus -> buses.contains(bus.getId()))
                .map(Bus::getVoltageLevel)
                .collect(Collectors.toSet());
        LayoutParameters parameters = new LayoutParameters();
        graph = new NetworkGraphBuilder(network, levels::contains, parameters).buildGraph();
        BasicForceLayout forces = new BasicForceLayout();
        forces.setInitialNodePositions(untangled());
        forces.run(graph, parameters);
        new StraightEdgeRouting().run(graph, new SvgParameters().setEdgesForkLength(60));
        nodes().forEach(node -> {
            xs.accept(node.getX());
            ys.accept(node.getY());
        });
    }

    /** Whether a diagram shows all of the network, and not just a neighbourhood. */
    public static boolean isWhole(NetworkModel model) {
        return model.contents().components().size() <= MOST_WHOLE_BUSES;
    }

    /** @param around the buses whose neighbourhood to show, unless the diagram {@linkplain #isWhole is whole} */
    public static AreaDiagram of(NetworkModel model, List<String> around) {
        Set<String> buses = isWhole(model) ? model.contents().components().keySet() : nearest(model.contents(), around);
        OperatingCase asInTheFile = new OperatingCase(
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeSet<>(),
                new TreeSet<>(),
                OperatingCase.Balancing.PLAIN);
        return model.in(asInTheFile, network -> new DiagramLayout(network, buses).diagram());
    }

    private static Set<String> nearest(NetworkContents contents, List<String> around) {
        BranchHops hops = new BranchHops(Stream.of(contents.branches(), contents.openBranches(), contents.hvdcLines())
                .flatMap(branches -> branches.values().stream()));
        return hops.from(around).keySet().stream()
                .limit(Math.max(NEAREST_BUSES, around.size()))
                .collect(Collectors.toSet());
    }

    /**
     * From random places the forces leave one region folded over another. So each bus starts at its distances from two
     * pairs of buses that lie far apart.
     */
    private Map<String, Point> untangled() {
        BranchHops hops = new BranchHops(graph.getBranchEdgeStream()
                .map(edge -> new NetworkContents.Ends(
                        graph.getVoltageLevelNode1(edge).getEquipmentId(),
                        graph.getVoltageLevelNode2(edge).getEquipmentId())));
        List<String> ids = graph.getVoltageLevelNodesStream()
                .map(VoltageLevelNode::getEquipmentId)
                .sorted()
                .toList();
        Random jitter = new Random(1);
        Map<String, Point> starts = new HashMap<>();
        for (String first : ids) {
            if (!starts.containsKey(first)) {
                String west = hops.farthestFrom(List.of(first));
                String east = hops.farthestFrom(List.of(west));
                String south = hops.farthestFrom(List.of(west, east));
                String north = hops.farthestFrom(List.of(west, east, south));
                Map<String, Integer> across = hops.between(west, east);
                Map<String, Integer> along = hops.between(south, north);
                // Each further island starts to the side of the last.
                double shift = Math.sqrt(starts.size()) * 3;
                across.forEach((id, x) -> starts.put(
                        id,
                        new Point(
                                HOP_LENGTH * (shift + x + jitter.nextDouble()),
                                HOP_LENGTH * (along.getOrDefault(id, 0) + jitter.nextDouble()))));
            }
        }
        return starts;
    }

    private AreaDiagram diagram() {
        List<PlacedBranch> branches = graph.getBranchEdgeStream()
                .filter(edge -> isBus(graph.getVoltageLevelNode1(edge)) && isBus(graph.getVoltageLevelNode2(edge)))
                .map(this::placed)
                .toList();
        Set<String> drawn = branches.stream().map(PlacedBranch::id).collect(Collectors.toSet());
        return new AreaDiagram(nodes().map(node -> placed(node, drawn)).toList(), branches);
    }

    private PlacedBus placed(VoltageLevelNode node, Set<String> drawn) {
        Bus bus = bus(node);
        VoltageLevel level = bus.getVoltageLevel();
        boolean continues = !Stream.concat(
                        level.getLineStream().map(Line::getId),
                        level.getTwoWindingsTransformerStream().map(TwoWindingsTransformer::getId))
                .allMatch(drawn::contains);
        String name = bus.getOptionalName()
                .or(level::getOptionalName)
                .filter(given -> !given.equals(bus.getId()))
                .orElse("");
        return new PlacedBus(bus.getId(), name, level.getNominalV(), scaled(node.getPosition()), continues);
    }

    /** PowSyBl routes each half from the rim of its bus to the middle. Only the bends between are kept. */
    private PlacedBranch placed(BranchEdge edge) {
        VoltageLevelNode from = graph.getVoltageLevelNode1(edge);
        VoltageLevelNode to = graph.getVoltageLevelNode2(edge);
        List<Point> route = new ArrayList<>(List.of(from.getPosition()));
        route.addAll(edge.getPoints1().subList(1, edge.getPoints1().size() - 1));
        for (int i = edge.getPoints2().size() - 2; i > 0; i--) {
            route.add(edge.getPoints2().get(i));
        }
        route.add(to.getPosition());
        BranchSymbol symbol = edge.isTransformerEdge()
                ? BranchSymbol.TRANSFORMER
                : edge.getType().equals(BranchEdge.HVDC_LINE_EDGE) ? BranchSymbol.HVDC : BranchSymbol.LINE;
        return new PlacedBranch(
                edge.getEquipmentId(),
                bus(from).getId(),
                bus(to).getId(),
                symbol,
                route.stream().map(this::scaled).toList());
    }

    private Stream<VoltageLevelNode> nodes() {
        return graph.getVoltageLevelNodesStream().filter(this::isBus);
    }

    /** The far end of a line to another network is none. */
    private boolean isBus(VoltageLevelNode node) {
        return busOfLevel.containsKey(node.getEquipmentId());
    }

    private Bus bus(VoltageLevelNode node) {
        return Objects.requireNonNull(busOfLevel.get(node.getEquipmentId()));
    }

    private Point2D scaled(Point point) {
        return new Point2D.Double(share(point.getX(), xs), share(point.getY(), ys));
    }

    /** A network that lies along one line is not stretched across it. */
    private double share(double value, DoubleSummaryStatistics all) {
        double longest = Math.max(1, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        double range = Math.max(all.getMax() - all.getMin(), longest / 2);
        return 0.5 + (value - (all.getMin() + all.getMax()) / 2) / range;
    }
}
