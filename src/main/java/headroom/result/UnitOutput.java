package headroom.result;

/** What a running unit gives, and the water that it takes. */
public record UnitOutput(double mw, double m3s) {}
