package headroom.study;

/** Carries water, with a delay, to the reservoir {@code to}; if that is empty, out of the study. */
public record River(String id, String to, Hydrograph hydrograph, double pastM3s) {}
