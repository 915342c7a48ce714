package headroom.ui.figure;

import headroom.ui.widget.Tone;
import java.time.Instant;
import java.util.Optional;

/** A sentence and the attention that it needs. Empty text is nothing to say. */
public record StatusMessage(Tone tone, String text, Optional<Instant> time) {
    public static final StatusMessage NONE = new StatusMessage(Tone.QUIET, "");

    public StatusMessage(Tone tone, String text) {
        this(tone, text, Optional.empty());
    }
}
