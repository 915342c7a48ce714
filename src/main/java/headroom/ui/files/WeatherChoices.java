package headroom.ui.files;

import headroom.message.Messages;
import headroom.run.series.WeatherRequest;
import headroom.run.series.WeatherRequest.Scaling;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.workspace.Formats;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The import dialog's choices for making weather years. FX thread. */
final class WeatherChoices {
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final SingleChoice<Scaling> scaling =
            new SingleChoice<Scaling>().named(kind -> Messages.text("weather.scaling." + kind));
    final ObservableValue<Boolean> scaled = scaling.value.map(kind -> kind != Scaling.NONE);
    final TypedValue<Double> target = new TypedValue<>("", Formats::parse);
    final BooleanProperty together = new SimpleBooleanProperty();
    final BooleanProperty replacesYears = new SimpleBooleanProperty();

    WeatherChoices() {
        scaling.offer(List.of(Scaling.values()));
    }

    ObservableValue<?>[] all() {
        return new ObservableValue<?>[] {wanted, scaling.value, target.text, together, replacesYears};
    }

    /**
     * Absent while none are wanted.
     *
     * @throws headroom.message.UserException if the target will not do
     */
    @Nullable
    WeatherRequest request() {
        if (!wanted.get()) {
            return null;
        }
        double size = scaled.getValue() && !target.text.get().isBlank() ? target.get() : 0;
        return new WeatherRequest(scaling.get(), size, together.get(), replacesYears.get());
    }
}
