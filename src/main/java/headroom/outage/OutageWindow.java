package headroom.outage;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.study.Period;
import java.util.List;

/** A period for an outage, with the lowest margin of any restored reserve in it and the warnings of its steps. */
public record OutageWindow(Period period, Margin lowest, List<Message> warnings) {}
