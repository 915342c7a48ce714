package headroom.grid;

/** A rule of one step that holds for reserves and for schedules alike. */
public interface GridRule extends ModelRule {
    void addTo(GridRows grid, GridRows.TreeConstraints trees);
}
