package headroom.network.io;

import com.powsybl.iidm.network.VoltageLevel;

/** What a source file says and PowSyBl's model has no field for. It is kept in the network, so that it is stored too. */
final class NetworkProperties {
    /** Of a bus: the name or number of its area, and of the file's own zone. */
    static final String AREA = "headroom.area";

    static final String ZONE = "headroom.zone";
    /** Of a bus: it is the star point of a three-winding transformer. */
    static final String STAR = "headroom.star";
    /** Of a branch or a generator: the circuit or machine id with which its own id ends. */
    static final String CIRCUIT = "headroom.circuit";

    /** Of a generator: its id is canonical already, and stays whatever its name. */
    static final String KEEPS_ID = "headroom.id";

    private NetworkProperties() {}

    /** A bound of 0 or infinity is none. */
    static void setVoltageRange(ImportedFile file, int line, VoltageLevel level, double minPu, double maxPu) {
        if (maxPu > 0 && minPu > maxPu) {
            throw file.fault(line, "import.voltageRange");
        }
        if (maxPu > 0 && Double.isFinite(maxPu)) {
            level.setHighVoltageLimit(maxPu * level.getNominalV());
        }
        if (minPu > 0 && Double.isFinite(minPu)) {
            level.setLowVoltageLimit(minPu * level.getNominalV());
        }
    }
}
