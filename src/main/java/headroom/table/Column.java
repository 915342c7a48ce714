package headroom.table;

import java.util.List;
import java.util.Map;

/** One column. Its options are the allowed words of a choice, or the tables that a reference points into. */
public record Column(String name, ColumnType type, boolean required, List<String> options) {
    private static final Map<String, String> UNITS =
            Map.of("mw", "MW", "m3s", "m³/s", "m", "m", "hm3", "hm³", "minutes", "min", "mwh", "MWh");

    public Column {
        options = List.copyOf(options);
    }

    static Column of(String name, ColumnType type, String... options) {
        return new Column(name, type, false, List.of(options));
    }

    Column mandatory() {
        return new Column(name, type, true, options);
    }

    /** The unit that the name's last word gives, or an empty string. That of a rate is not its own. */
    public String unit() {
        return isRate() ? "" : UNITS.getOrDefault(name.substring(name.lastIndexOf('_') + 1), "");
    }

    /** Such as {@code mw_per_m3s}. */
    public boolean isRate() {
        return name.contains("_per_");
    }
}
