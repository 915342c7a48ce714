package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * One rule broken at one step.
 *
 * @param subject the id of the zone, link, limit, plant, unit or reservoir; empty for a rule of the whole grid
 * @param size how far the rule is broken, above 0, in the rule's unit
 * @param involved the overrides and outages that bear on it
 */
public record Violation(Rule rule, String subject, Instant time, double size, Message message, List<Message> involved) {
    /**
     * Every rule, in the order in which a model takes them. The weights make reserves give way first, then limits, then
     * load. Water that is not there cannot give way at all.
     */
    public enum Rule {
        LINK("MW", "links", 20),
        CYCLE("MW", "links", 20),
        RESOURCE("MW", "resources", 20),
        INTERRUPTION("MW", "zones", 20),
        PUMP("m³/s", "pumps", 20),
        BATTERY("MW", "batteries", 20),
        FORBIDDEN_ZONE("MW", "units", 20),
        BALANCE("MW", "zones", 10),
        LIMIT("MW", "limits", 3),
        TOPOLOGY("MW", "topology", 3),
        PLANT_UNITS("units", "plants", 2_000),
        PLANT_MW("MW", "plants", 20),
        PLANT_FLOW("m³/s", "plants", 20),
        SFC_UP("MW", "", 1),
        SFC_DOWN("MW", "", 1),
        SFC_TOTAL("MW", "", 1),
        WORST_LOSS("MW", "", 1),
        PFC("MW", "", 1),
        ZONE_PFC("MW", "stability_zones", 1),
        UNIT_STATE("units", "units", 2_000),
        UNIT_MW("MW", "units", 20),
        UNIT_FLOW("m³/s", "units", 20),
        RESTRICTION("MW", "units", 20),
        YIELD_SPREAD("%", "units", 20),
        RAMP("MW", "units", 20),
        MIN_UP("min", "units", 30),
        MIN_DOWN("min", "units", 30),
        LEVEL("hm³", "reservoirs", 20_000),
        SPILL("m³/s", "spillways", 20),
        RIVER_FLOW("m³/s", "rivers", 20),
        RIVER_RAMP("m³/s", "rivers", 10),
        CHARGE("MWh", "batteries", 2_000),
        END_CHARGE("MWh", "batteries", 2),
        SUSTAIN("m³/s", "reservoirs", 20),
        TRUE_POWER("MW", "units", 20),
        TRUE_ENERGY("MW", "", 20);

        private final String unit;
        private final String table;
        private final double weight;

        /** @param table that of its subject; empty for a rule of the whole grid */
        Rule(String unit, String table, double weight) {
            this.unit = unit;
            this.table = table;
            this.weight = weight;
        }

        /** How bad it is to break the rule by one of its unit, where a missing MW of frequency reserve is 1. */
        public double weight() {
            return weight;
        }

        public String unit() {
            return unit;
        }

        public String table() {
            return table;
        }

        /** The label of its rows, and its name in files and bundle keys. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Violation {
        involved = List.copyOf(involved);
    }
}
