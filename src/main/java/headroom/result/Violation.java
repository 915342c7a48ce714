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
    /** The rules, each with its unit and the table of its subject. */
    public enum Rule {
        BALANCE("MW", "zones"),
        LINK("MW", "links"),
        CYCLE("MW", "links"),
        INTERRUPTION("MW", "zones"),
        LIMIT("MW", "limits"),
        TOPOLOGY("MW", "topology"),
        RESOURCE("MW", "resources"),
        SFC_UP("MW", ""),
        SFC_DOWN("MW", ""),
        SFC_TOTAL("MW", ""),
        PFC("MW", ""),
        WORST_LOSS("MW", ""),
        ZONE_PFC("MW", "stability_zones"),
        PLANT_UNITS("units", "plants"),
        PLANT_MW("MW", "plants"),
        PLANT_FLOW("m³/s", "plants"),
        UNIT_STATE("units", "units"),
        UNIT_MW("MW", "units"),
        UNIT_FLOW("m³/s", "units"),
        RESTRICTION("MW", "units"),
        YIELD_SPREAD("%", "units"),
        MIN_UP("min", "units"),
        MIN_DOWN("min", "units"),
        RAMP("MW", "units"),
        LEVEL("hm³", "reservoirs"),
        SPILL("m³/s", "spillways");

        private final String unit;
        private final String table;

        Rule(String unit, String table) {
            this.unit = unit;
            this.table = table;
        }

        public String unit() {
            return unit;
        }

        public String table() {
            return table;
        }

        /** The name used in files and bundle keys. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Violation {
        involved = List.copyOf(involved);
    }
}
