package headroom.result;

import java.util.List;

/** Every reserve at one step: its true margins, and what GÉODE answers for each. */
public record GeodeStep(StepReserves truth, List<GeodeAnswer> answers) {}
