package headroom.study;

import headroom.table.Place;
import java.util.List;

/** The units that a plant runs for a period: a row of {@code overrides} or of {@code guideline}. */
public record FixedUnits(String plant, Period period, List<String> units, Place place) {}
