package headroom.ui.workspace;

import headroom.result.RunRecord;
import java.util.List;

/**
 * Where a scenario's results come from. Any thread.
 *
 * @param runs those that the stored results come from, the newest first
 * @param unstored whether some results are shown that the file does not hold: their run is going on, or could not be
 *     stored
 */
public record Provenance(List<RunRecord> runs, boolean unstored) {}
