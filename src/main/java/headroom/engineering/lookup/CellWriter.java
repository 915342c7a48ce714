package headroom.engineering.lookup;

import headroom.engineering.draft.Trees;
import headroom.engineering.lookup.LookupTable.LookupCell;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a table as the lowest of its cells and its gaps. It takes more gates to a cell than {@link RampWriter} does, but
 * cells that cross are not cut into parts.
 *
 * @param topMw the highest limit that holds anywhere
 */
record CellWriter(LookupTable table, RampWriter writer, double topMw) {
    private static final int MOST_BOXES = 600;

    Expr write(List<Integer> axisOrder) {
        Box hull = table.hull();
        Set<Expr> ceilings = new LinkedHashSet<>(List.of(gaps(hull, axisOrder)));
        for (LookupCell cell : table.cells()) {
            if (cell.limitMw() < topMw) {
                List<Expr> branches = new ArrayList<>(List.of(Expr.constant(cell.limitMw())));
                branches.addAll(gates(cell.box(), hull, 1, cell.limitMw()));
                ceilings.add(Trees.join(Op.MAX, branches));
            }
        }
        return Trees.join(Op.MIN, List.copyOf(ceilings));
    }

    /** The top wherever there is a cell, and the table's lowest elsewhere. */
    private Expr gaps(Box hull, List<Integer> axisOrder) {
        List<LookupCell> level = table.cells().stream()
                .map(cell -> new LookupCell(cell.row(), cell.box(), topMw))
                .toList();
        Expr cut = writer.write(new Partition(table, level, axisOrder).steps());
        Optional<List<Box>> boxes = cut.isConstant() ? Optional.empty() : bridged();
        if (boxes.isEmpty()) {
            return cut;
        }
        List<Expr> islands = new ArrayList<>(List.of(Expr.constant(table.lowestMw())));
        boxes.get().forEach(box -> islands.add(Trees.join(Op.MIN, gates(box, hull, -1, table.lowestMw()))));
        Expr whole = Expr.of(Op.MIN, Expr.constant(topMw), Trees.join(Op.MAX, islands));
        return whole.size() < cut.size() ? whole : cut;
    }

    /** The cells' boxes, and one across each face that two share, so that no crack opens there. None if too many. */
    private Optional<List<Box>> bridged() {
        List<Box> boxes = new ArrayList<>();
        Deque<Box> waiting =
                new ArrayDeque<>(table.cells().stream().map(LookupCell::box).toList());
        for (int added = 0; !waiting.isEmpty(); ) {
            Box box = waiting.pop();
            if (boxes.stream().noneMatch(other -> other.covers(box))) {
                if (++added > MOST_BOXES) {
                    return Optional.empty();
                }
                boxes.removeIf(box::covers);
                boxes.forEach(other -> box.bridge(other).ifPresent(waiting::push));
                boxes.add(box);
            }
        }
        return Optional.of(boxes);
    }

    /** @param way 1 for gates that rise outwards, -1 inwards; a side that is the hull's has none */
    private List<Expr> gates(Box box, Box hull, int way, double baseMw) {
        List<Expr> gates = new ArrayList<>();
        for (int axis = 0; axis < box.bands().size(); axis++) {
            if (box.band(axis).low() > hull.band(axis).low()) {
                gates.add(writer.gate(axis, box.band(axis).low(), -way, baseMw, topMw - baseMw));
            }
            if (box.band(axis).high() < hull.band(axis).high()) {
                gates.add(writer.gate(axis, box.band(axis).high(), way, baseMw, topMw - baseMw));
            }
        }
        return gates;
    }
}
