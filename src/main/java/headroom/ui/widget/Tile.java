package headroom.ui.widget;

import java.util.List;

/**
 * What one tile of a {@link TileRows} says.
 *
 * @param tone of the tile and its figure
 * @param mark of the sign beside the name; there is none while it is quiet
 * @param notes three short lines under the figure
 */
public record Tile(
        String id, String name, String figure, Tone tone, Tone mark, List<String> notes, Tone lastNoteTone) {}
