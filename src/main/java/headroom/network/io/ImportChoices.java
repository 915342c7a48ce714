package headroom.network.io;

import java.util.Map;

/**
 * How a network's buses become zones, and its generators plants.
 *
 * @param zoneIds the zone of each area that is not to have its default one; areas that share an id are merged
 * @param plantIds the plant of each generator that is not to have its default one; an empty id makes it no unit
 * @param addUnits whether generators that match no unit of an existing study become units
 */
public record ImportChoices(
        ZoneBasis zones,
        Map<String, String> zoneIds,
        PlantBasis plants,
        Map<String, String> plantIds,
        boolean addUnits) {
    public static final ImportChoices DEFAULT =
            new ImportChoices(ZoneBasis.AREA, Map.of(), PlantBasis.STATION, Map.of(), false);

    public enum ZoneBasis {
        AREA,
        /** The file's own zones, or its geographical regions. */
        REGION,
        SINGLE;

        /** The id of the zone that an area becomes, unless the user names another. */
        String defaultId(String area) {
            return ElementIds.valid(area, this == AREA ? "AREA_" : "ZONE_");
        }

        /** The name in the file of the part of the network that a bus is in. */
        public String of(NetworkOutline.OutlineBus bus) {
            return switch (this) {
                case AREA -> bus.area();
                case REGION -> bus.region();
                case SINGLE -> "GRID";
            };
        }
    }

    public enum PlantBasis {
        /** Buses that share a substation, or that transformers join. */
        STATION,
        BUS,
        GENERATOR
    }
}
