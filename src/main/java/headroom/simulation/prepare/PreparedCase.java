package headroom.simulation.prepare;

import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import headroom.study.step.Fingerprint;
import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;

/**
 * A case in the network's own terms, with all that a simulation of it needs.
 *
 * @param events on the ids of the network's buses, branches and generators
 */
public record PreparedCase(
        SimulationCase listed,
        CaseDispatch dispatch,
        List<MeasuredBranch> measured,
        List<DisturbanceEvent> events,
        StabilityCriteria criteria)
        implements Serializable {
    /** Adds all that bears on a result. */
    public Fingerprint addTo(Fingerprint hash) {
        hash.add(listed.contingency())
                .add(listed.studyType())
                .add(listed.generationConfig())
                .add(listed.out());
        hash.add(new TreeMap<>(listed.parameters()))
                .add(dispatch.operating())
                .add(dispatch.source())
                .add(dispatch.sink());
        return hash.add(dispatch.sinkLoadsMw()).add(measured).add(events).add(criteria);
    }
}
