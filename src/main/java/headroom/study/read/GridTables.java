package headroom.study.read;

import headroom.expression.Term;
import headroom.study.Action;
import headroom.study.Contingency;
import headroom.study.Effect;
import headroom.study.Effect.EffectKind;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.StabilityZone;
import headroom.study.TopologyConstraint;
import headroom.study.Value;
import headroom.study.Yield;
import headroom.study.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the tables of the network, its limits, its reserves and its actions. */
final class GridTables {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    private GridTables() {}

    static Zone zone(RowReader row) {
        return new Zone(
                row.text("id"),
                row.value("load_mw", 0),
                row.value("fixed_mw", 0),
                coordinate(row, "x"),
                coordinate(row, "y"));
    }

    static Link link(RowReader row) {
        Link link = new Link(
                row.text("id"),
                row.reference("from"),
                row.reference("to"),
                row.choice("kind").equals("dc"),
                row.value("loss", 0),
                row.value("min_mw", 0),
                row.value("max_mw", UNBOUNDED));
        if (row.isSound("from", "to") && link.from().equals(link.to())) {
            row.error("to", "study.linkToItself");
        }
        return link;
    }

    static Resource resource(RowReader row) {
        Value scheduled = row.value("scheduled_mw", 0);
        return new Resource(
                row.text("id"),
                row.reference("zone"),
                row.choice("kind"),
                scheduled,
                row.value("min_mw", scheduled),
                row.value("max_mw", scheduled),
                row.value("minutes", 0),
                row.yesNo("firm", true),
                row.value("price", 0),
                row.yesNo("dispatch", false),
                row.cost("price", "resources"));
    }

    static Limit limit(RowReader row) {
        return new Limit(
                row.text("id"),
                row.formula("quantity"),
                row.choice("sense").equals("<="),
                row.formula("expression"),
                row.condition());
    }

    static TopologyConstraint topology(RowReader row) {
        return new TopologyConstraint(row.text("id"), row.references("units"), row.formula("limit"), row.condition());
    }

    static Contingency contingency(RowReader row, ReadContext reading) {
        List<String> units = new ArrayList<>();
        List<Term> imports = new ArrayList<>();
        for (String id : row.references("units")) {
            if (reading.names.of("units").contains(id)) {
                units.add(id);
            } else if (isKind(reading, "links", id, "dc")) {
                imports.add(new Term("delivered", id));
            } else if (isKind(reading, "resources", id, "tie")) {
                imports.add(new Term("P", id));
            } else {
                row.error("units", "network.notAnImport", id);
            }
        }
        return new Contingency(
                row.text("id"), List.copyOf(units), List.copyOf(imports), row.references("elements"), row.condition());
    }

    private static boolean isKind(ReadContext reading, String table, String id, String kind) {
        return reading.tables.get(table).rows().stream()
                .anyMatch(row -> row.get("id").equals(id) && row.get("kind").equalsIgnoreCase(kind));
    }

    static StabilityZone stabilityZone(RowReader row) {
        return new StabilityZone(row.text("id"), row.references("plants"));
    }

    static Reserve reserve(RowReader row) {
        return new Reserve(
                row.text("id"),
                row.choice("direction").equals("up"),
                row.choice("yield", Yield.class),
                row.value("minutes", UNBOUNDED),
                row.choices("uses"),
                row.yesNo("firm_only", false),
                row.value("max_price", UNBOUNDED),
                row.formula("requirement", Term.WORST, Term.SECOND),
                row.yesNo("restore", false),
                row.value("sustain_minutes", 0));
    }

    static Map<String, Action> actions(ReadContext reading) {
        Map<String, List<Effect>> effects = new HashMap<>();
        for (RowReader row : reading.rows("effects")) {
            Effect effect =
                    new Effect(row.choice("effect", EffectKind.class), row.reference("target"), row.value("amount", 1));
            effects.computeIfAbsent(row.reference("action"), action -> new ArrayList<>())
                    .add(effect);
        }
        return reading.byId("actions", row -> {
            List<Effect> own = List.copyOf(effects.getOrDefault(row.raw("id"), List.of()));
            return new Action(
                    row.text("id"), row.nameOrId(), row.value("priority", 0), row.references("requires"), own);
        });
    }

    private static @Nullable Double coordinate(RowReader row, String column) {
        return row.has(column) ? row.number(column, 0) : null;
    }
}
