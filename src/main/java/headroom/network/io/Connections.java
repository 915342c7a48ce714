package headroom.network.io;

import com.powsybl.iidm.network.BranchAdder;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.InjectionAdder;

/** Places new equipment on buses, in service or not. */
final class Connections {
    private Connections() {}

    static <A extends InjectionAdder<?, A>> A at(A adder, Bus bus, boolean connected) {
        return adder.setConnectableBus(bus.getId()).setBus(connected ? bus.getId() : null);
    }

    static <A extends BranchAdder<?, A>> A between(
            A adder, Bus from, boolean fromConnected, Bus to, boolean toConnected) {
        return adder.setVoltageLevel1(from.getVoltageLevel().getId())
                .setConnectableBus1(from.getId())
                .setBus1(fromConnected ? from.getId() : null)
                .setVoltageLevel2(to.getVoltageLevel().getId())
                .setConnectableBus2(to.getId())
                .setBus2(toConnected ? to.getId() : null);
    }
}
