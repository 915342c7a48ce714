package headroom.study.stability;

import java.util.List;
import java.util.Map;

/**
 * The tables that stability simulations read. Maps keep the order of their tables.
 *
 * @param disturbances by contingency
 * @param criteria by study type
 */
public record StabilitySettings(
        Map<String, Transfer> transfers,
        Map<String, List<DisturbanceEvent>> disturbances,
        Map<String, StabilityCriteria> criteria,
        Map<String, List<GenerationSetting>> generationConfigs,
        Map<String, SimulatorSettings> simulators) {}
