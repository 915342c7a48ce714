package headroom.check;

import headroom.message.Message;
import headroom.result.Dispatch;
import headroom.study.Link;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.List;

/** What a margin rests on that the format allows, but that an operator would hardly count on. Any thread. */
public final class DispatchWarnings {
    private static final double NOTICED_MW = 0.05;

    private DispatchWarnings() {}

    /** Only a down reserve gains by either. */
    public static List<Message> of(StepState state, Reserve reserve, Dispatch dispatch) {
        if (reserve.up()) {
            return List.of();
        }
        Study study = state.study();
        OperatingPoint point = new OperatingPoint(state, dispatch, 0, 0, 0);
        List<Message> doubts = new ArrayList<>();
        for (Circulation circle : Circulation.over(study.links().values(), point::flowMw)) {
            double loss = circle.links().stream()
                    .map(Link::loss)
                    .mapToDouble(state::of)
                    .sum();
            if (loss * circle.mw() > NOTICED_MW) {
                doubts.add(Message.of("check.burnsOverDc", circle.names()));
            }
        }
        Zone centre = study.zone(study.settings().loadCentre());
        double servedMw = ActionsTaken.loadMw(state, centre) - ActionsTaken.interruptedMw(state, centre.id(), point);
        if (-dispatch.extraLoadMw() > Math.max(0, servedMw) + NOTICED_MW) {
            doubts.add(Message.of("check.losesMoreThanLoad", centre.id()));
        }
        return doubts;
    }
}
