package headroom.engineering.lookup;

import headroom.engineering.draft.Trees;
import headroom.engineering.lookup.LookupTable.LookupCell;
import headroom.expression.Printer;
import headroom.message.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words a table's overlaps and gaps. Any thread. */
final class CoverageWarnings {
    private static final int MOST_LISTED = 10;

    private CoverageWarnings() {}

    static List<Message> overlaps(LookupTable table) {
        List<LookupCell> cells = new ArrayList<>(table.cells());
        cells.sort(Comparator.comparingDouble(cell -> cell.box().band(0).low()));
        List<Message> found = new ArrayList<>();
        long count = 0;
        for (int i = 0; i < cells.size(); i++) {
            LookupCell one = cells.get(i);
            for (LookupCell other : cells.subList(i + 1, cells.size())) {
                if (other.box().band(0).low() >= one.box().band(0).high()) {
                    break;
                }
                if (one.box().overlaps(other.box()) && ++count <= MOST_LISTED) {
                    String first = Integer.toString(Math.min(one.row(), other.row()));
                    String second = Integer.toString(Math.max(one.row(), other.row()));
                    Box shared = one.box().within(other.box());
                    String mw = Printer.number(Math.min(one.limitMw(), other.limitMw()));
                    found.add(Message.of(
                            "lookup.overlap", first, second, Trees.describe(table.parameters(), shared.bands()), mw));
                }
            }
        }
        if (count > MOST_LISTED) {
            found.add(Message.of("lookup.moreOverlaps", count - MOST_LISTED));
        }
        return found;
    }

    static List<Message> gaps(LookupTable table, List<Box> parts) {
        List<Box> gaps = new ArrayList<>();
        for (Box part : parts) {
            Optional<Box> beside = gaps.stream().filter(part::adjoins).findFirst();
            if (beside.isPresent()) {
                gaps.set(gaps.indexOf(beside.get()), part.hull(beside.get()));
            } else if (gaps.size() <= MOST_LISTED) {
                gaps.add(part);
            }
        }
        String lowest = Printer.number(table.lowestMw());
        Stream<Message> listed = gaps.stream()
                .limit(MOST_LISTED)
                .map(gap -> Message.of("lookup.gap", Trees.describe(table.parameters(), gap.bands()), lowest));
        Stream<Message> more = gaps.stream().skip(MOST_LISTED).map(gap -> Message.of("lookup.moreGaps", lowest));
        return Stream.concat(listed, more).toList();
    }
}
