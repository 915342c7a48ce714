package headroom.ui.widget;

import java.util.List;
import java.util.Optional;

/** What a drop-down list offers, and which of that is chosen. A view model holds it, and {@link Widgets#bindChoices} shows it. */
public record Choices<T>(List<T> offered, Optional<T> chosen) {
    public static <T> Choices<T> none() {
        return new Choices<>(List.of(), Optional.empty());
    }

    /** The first is chosen if the one that is wanted is not offered. */
    public static <T> Choices<T> of(List<T> offered, T wanted) {
        return new Choices<>(
                offered,
                offered.contains(wanted)
                        ? Optional.of(wanted)
                        : offered.stream().findFirst());
    }
}
