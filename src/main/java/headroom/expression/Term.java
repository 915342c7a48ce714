package headroom.expression;

/** A named quantity, such as {@code P(LG4)}. A bare name such as {@code worst} has an empty function. */
public record Term(String function, String name) {
    public static final Term WORST = bare("worst");
    public static final Term SECOND = bare("second");
    public static final Term PTRANS = bare("Ptrans");

    public static Term bare(String name) {
        return new Term("", name);
    }

    /** Whether the dispatch has no say in it. An action is settled before the dispatch is. */
    public boolean isStepData() {
        return switch (function) {
            case "load", "series", "out", "action" -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return function.isEmpty() ? name : function + "(" + name + ")";
    }
}
