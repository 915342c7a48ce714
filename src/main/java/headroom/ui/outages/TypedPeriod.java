package headroom.ui.outages;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Times;
import headroom.ui.editing.TypedValue;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.OpenStudy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;

/** A period as it is typed in two fields, in the study's time zone. FX thread. */
final class TypedPeriod {
    final TypedValue<Instant> from;
    final TypedValue<Instant> until;
    private final OpenStudy study;

    TypedPeriod(OpenStudy study) {
        this.study = study;
        from = new TypedValue<>("", text -> Times.parse(text, study.formats().zone()));
        until = new TypedValue<>("", this::parseEnd, from.text);
    }

    void show(Optional<Period> period) {
        Formats formats = study.formats();
        from.text.set(period.map(Period::start).map(formats::typed).orElse(""));
        until.text.set(period.map(Period::end).map(formats::typed).orElse(""));
    }

    /** @throws UserException unless both are times, in order */
    Period read() {
        return new Period(from.get(), until.get());
    }

    private Instant parseEnd(String text) {
        ZoneId zone = study.formats().zone();
        if (from.text.get().isBlank() || !from.error.getValue().isEmpty()) {
            return Times.parse(text, zone);
        }
        Instant end = Times.parse(text, zone, from.get());
        if (!end.isAfter(from.get())) {
            throw new UserException(Message.of("outages.endsEarly", from.text.get(), text));
        }
        return end;
    }
}
