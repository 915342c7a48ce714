package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Opposed;
import headroom.study.Link;
import headroom.study.Study;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The links of one step in a model: the flow at each end. */
public final class Network {
    private final Map<Term, Linear> ends = new HashMap<>();

    private final Map<String, Opposed> directions = new LinkedHashMap<>();

    public Network(Model model, TermRanges ranges) {
        for (Link link : ranges.state().study().links().values()) {
            Term flowTerm = new Term("flow", link.id());
            Interval range = ranges.of(flowTerm);
            double keep = 1 - ranges.state().of(link.loss());
            Linear flow;
            Linear delivered;
            if (keep == 1 || range.low() >= 0 || range.high() <= 0) {
                flow = model.quantity("flow", range);
                delivered = new Linear().add(flow, range.low() >= 0 ? keep : 1 / keep);
            } else {
                int forward = model.continuous("forward", 0, range.high());
                int backward = model.continuous("backward", 0, -range.low());
                directions.put(link.id(), new Opposed(Linear.of(forward), Linear.of(backward)));
                flow = Linear.of(forward).add(backward, -1);
                delivered = new Linear().add(forward, keep).add(backward, -1 / keep);
            }
            ends.put(flowTerm, flow);
            ends.put(new Term("delivered", link.id()), delivered);
        }
    }

    /** The link ends that {@code dc_in} or {@code dc_out} adds up. */
    static Stream<Term> dcEnds(Study study, Term term) {
        boolean in = term.function().equals("dc_in");
        return study.links().values().stream()
                .filter(link -> link.dc() && (in ? link.from() : link.to()).equals(term.name()))
                .map(link -> new Term(in ? "flow" : "delivered", link.id()));
    }

    /** A link with losses could burn power by sending it both ways at once. The caller must rule that out. */
    public Map<String, Opposed> directions() {
        return directions;
    }

    public Linear flow(Link link) {
        return end(new Term("flow", link.id()));
    }

    Linear delivered(Link link) {
        return end(new Term("delivered", link.id()));
    }

    Linear end(Term term) {
        return requireNonNull(ends.get(term));
    }
}
