package headroom.study;

/** One thing that an action does. */
public record Effect(EffectKind kind, String target, Value amount) {
    public enum EffectKind {
        /** The zone's load falls by the amount. */
        LOAD,
        /** The zone's load falls by that share of its load before any action. */
        LOAD_SHARE,
        /** That share of the resource's export is cancelled. */
        CURTAIL,
        /** The limit or topology constraint is eased by the amount. */
        LIMIT,
        /** The reserve's requirement is dropped. */
        WAIVE
    }
}
