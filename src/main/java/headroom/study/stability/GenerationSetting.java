package headroom.study.stability;

import java.util.OptionalDouble;

/** How many units of a plant run, and what they produce together. It may also name one unit. */
public record GenerationSetting(String equipment, OptionalDouble runningUnits, OptionalDouble mw) {}
