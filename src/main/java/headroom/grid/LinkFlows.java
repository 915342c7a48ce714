package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The links of one step in a model. The rule {@code link} is the bounds of their variables.
 *
 * <pre>F = F⁺ − F⁻,   delivered = (1 − loss) · F⁺ − F⁻ / (1 − loss),   min_mw ≤ F ≤ max_mw</pre>
 */
public final class LinkFlows {
    private final Map<Term, Linear> ends = new HashMap<>();

    private final Map<String, ComplementaryPair> directions = new LinkedHashMap<>();

    private final AcCycles cycles;

    public LinkFlows(Model model, TermRanges ranges) {
        cycles = new AcCycles(openAcArcs(ranges.state()));
        for (Link link : ranges.state().study().links().values()) {
            Term flowTerm = new Term("flow", link.id());
            Interval range = ranges.of(flowTerm);
            double keep = 1 - ranges.state().of(link.loss());
            Linear forward = new Linear();
            Linear backward = new Linear();
            if (range.low() >= 0 || (keep == 1 && !cycles.mayPass(link))) {
                forward = model.quantity("flow", range);
            } else if (range.high() <= 0) {
                backward.add(model.quantity("flow", range), -1);
            } else {
                forward = Linear.of(model.continuous("forward", 0, range.high()));
                backward = Linear.of(model.continuous("backward", 0, -range.low()));
                if (keep < 1) {
                    directions.put(link.id(), new ComplementaryPair(forward, backward));
                }
            }
            cycles.add(link, forward, backward);
            ends.put(flowTerm, Linear.difference(forward, backward));
            ends.put(
                    new Term("delivered", link.id()),
                    new Linear().add(forward, keep).add(backward, -1 / keep));
        }
    }

    public AcCycles cycles() {
        return cycles;
    }

    private static List<AcCycles.Arc> openAcArcs(StepState state) {
        List<AcCycles.Arc> arcs = new ArrayList<>();
        for (Link link : state.study().links().values()) {
            Interval range = state.flowMw(link);
            if (!link.dc() && range.high() > 0) {
                arcs.add(AcCycles.Arc.forward(link));
            }
            if (!link.dc() && range.low() < 0) {
                arcs.add(AcCycles.Arc.backward(link));
            }
        }
        return arcs;
    }

    /** The link ends that {@code dc_in} or {@code dc_out} adds up. */
    static Stream<Term> dcEnds(Study study, Term term) {
        boolean in = term.function().equals("dc_in");
        return study.links().values().stream()
                .filter(link -> link.dc() && (in ? link.from() : link.to()).equals(term.name()))
                .map(link -> new Term(in ? "flow" : "delivered", link.id()));
    }

    /** A link with losses could burn power by sending it both ways at once. The caller must rule that out. */
    public Map<String, ComplementaryPair> directions() {
        return directions;
    }

    public Linear flow(Link link) {
        return end(new Term("flow", link.id()));
    }

    public Linear delivered(Link link) {
        return end(new Term("delivered", link.id()));
    }

    Linear end(Term term) {
        return requireNonNull(ends.get(term));
    }
}
