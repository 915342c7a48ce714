package headroom.grid.rules;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import headroom.expression.Branches;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.grid.ActionEffects;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.Zone;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * {@code balance}: each zone's supply meets its load. The extra load E stands at the load centre alone.
 *
 * <pre>Σ P_h + Σ R_r + Σ B_b − Σ mw_per_m3s · Q_p + fixed_z + Σ delivered_l − Σ F_l = D_z(x) + E</pre>
 */
@AutoService(GridRule.class)
public final class BalanceRule implements GridRule {
    /** Where several zones could go short at the same price, the load centre does. */
    private static final double REMOTE_ZONE_SCALE = 1.2;

    @Override
    public Rule label() {
        return Rule.BALANCE;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        Study study = grid.state.study();
        Map<String, Linear> surplus = new LinkedHashMap<>();
        study.zones().forEach((id, zone) -> surplus.put(id, new Linear().add(netLoadMw(grid, zone), -1)));
        Function<String, Linear> of = zone -> requireNonNull(surplus.get(zone));
        study.plants().values().forEach(plant -> of.apply(plant.zone()).add(grid.generation.mw(plant)));
        study.resources().values().forEach(resource -> of.apply(resource.zone()).add(grid.mw(resource)));
        study.pumps().forEach((id, pump) -> of.apply(pump.zone()).add(grid.supplyMw(id)));
        study.batteries().forEach((id, battery) -> of.apply(battery.zone()).add(grid.supplyMw(id)));
        for (Link link : study.links().values()) {
            of.apply(link.from()).add(grid.links.flow(link), -1);
            of.apply(link.to()).add(grid.links.delivered(link));
        }
        String centre = study.settings().loadCentre();
        of.apply(centre).add(grid.generation.extraLoadMw(), -1);
        surplus.forEach((zone, form) -> {
            double scale = zone.equals(centre) ? 1 : REMOTE_ZONE_SCALE;
            grid.balanceRows.put(zone, grid.enforcement.hold(label(), zone, scale, form, Interval.of(0)));
        });
    }

    /** Held from both sides where actions could shed it all, since a surplus gains from more load. */
    private static Linear netLoadMw(GridRows grid, Zone zone) {
        Expr tree = grid.ranges.compile(ActionEffects.netLoadMw(grid.state, zone));
        Linear mw = grid.lineariser(zone.id()).above(tree);
        if (Branches.choicesBelow(tree) > 0) {
            grid.model
                    .about(zone.id())
                    .atMost("load_left", mw, grid.lineariser(zone.id()).below(tree));
        }
        return mw;
    }
}
