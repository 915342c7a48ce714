package headroom.study;

/** Lets water past the units, into a river or, if that is empty, out of the study. */
public record Spillway(String id, String reservoir, String river, Value minM3s, Value maxM3s, Value cost) {}
