package headroom.study.stability;

import java.util.List;

/**
 * A simulator as a study states it. Nothing in it may be trusted to run.
 *
 * @param program empty for the ANDES that is installed on this computer
 */
public record SimulatorSettings(
        String id, boolean andes, String program, List<String> arguments, double timeoutSeconds) {
    public static final SimulatorSettings DEFAULT = new SimulatorSettings("ANDES", true, "", List.of(), 600);
}
