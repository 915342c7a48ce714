package headroom.result;

/** The MW that one contingency would take away. The id is empty where there is no such contingency. */
public record Loss(String contingency, double mw) {
    public static final Loss NONE = new Loss("", 0);
}
