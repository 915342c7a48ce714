package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Times;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.time.Instant;
import java.time.ZoneId;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Two fields in which a period is typed. FX thread. */
final class PeriodFields {
    final TextField from;
    final TextField until;
    private final Workspace workspace;
    private final HBox root;

    PeriodFields(Workspace workspace, String id) {
        this.workspace = workspace;
        from = field(id + "-from", "plan.from");
        until = field(id + "-until", "plan.until");
        root = Widgets.row(Widgets.caption("plan.from"), from, Widgets.caption("plan.until"), until);
    }

    Node root() {
        return root;
    }

    void show(Period period) {
        from.setText(workspace.snapshot().formats().typed(period.start()));
        until.setText(workspace.snapshot().formats().typed(period.end()));
    }

    /** @throws UserException unless both are times, in order */
    Period read() {
        ZoneId zone = workspace.snapshot().formats().zone();
        Instant start = Times.parse(from.getText(), zone);
        Instant end = Times.parse(until.getText(), zone, start);
        if (!end.isAfter(start)) {
            throw new UserException(Message.of("outages.endsEarly", from.getText(), until.getText()));
        }
        return new Period(start, end);
    }

    private static TextField field(String id, String nameKey) {
        return Widgets.field(id, text(nameKey), "", 142);
    }
}
