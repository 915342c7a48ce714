package headroom.network.diagram;

import java.awt.geom.Point2D;
import java.util.List;

/** Where the buses and branches of a network, or of a part of it, are drawn. Both coordinates run from 0 to 1. */
public record AreaDiagram(List<PlacedBus> buses, List<PlacedBranch> branches) {
    /**
     * @param name empty if the network's file gives none
     * @param continues whether it has branches that are not drawn
     */
    public record PlacedBus(String id, String name, double nominalKv, Point2D at, boolean continues) {}

    /** @param route from its first end to its second */
    public record PlacedBranch(String id, String from, String to, BranchSymbol symbol, List<Point2D> route) {}

    public enum BranchSymbol {
        LINE,
        TRANSFORMER,
        HVDC
    }
}
