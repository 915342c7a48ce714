package headroom.study;

/** An action that is taken for a period, whatever the margins. */
public record ProgrammedAction(String action, Period period) {}
