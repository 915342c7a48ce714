package headroom.result;

/** What is held against what is required. */
public record Cover(double heldMw, double requiredMw) {
    public double marginMw() {
        return heldMw - requiredMw;
    }
}
