package headroom.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.Message;
import headroom.message.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ModelMemberTest {
    record Reading(String place, double mw) {}

    static class Meter {
        final ObjectProperty<Optional<Reading>> reading = new SimpleObjectProperty<>(Optional.empty());

        void clear() {
            reading.set(Optional.empty());
        }

        void refuse() {
            throw new UserException(Message.of("outages.noEquipment"));
        }
    }

    record MeterController(Meter model) {}

    private final Meter meter = new Meter() {};

    @Test
    void aPathFollowsAPropertyAndIsNullWhileThatIsEmpty() {
        ModelMember model = ModelMember.modelOf(new MeterController(meter));
        ObservableValue<String> place = model.get("reading").get("place").value();
        List<@Nullable String> seen = new ArrayList<>();
        place.subscribe(text -> seen.add(text));
        meter.reading.set(Optional.of(new Reading("North", 5)));
        meter.reading.set(Optional.of(new Reading("North", 6)));
        model.get("clear").<Runnable>value().run();
        assertThat(seen).containsExactly(null, "North", null);
    }

    @Test
    void aWrongNameIsNamedAndACommandKeepsItsOwnError() {
        ModelMember model = ModelMember.modelOf(meter);
        assertThatThrownBy(() -> model.get("raeding")).hasMessageEndingWith("has no raeding");
        assertThatThrownBy(model.get("refuse").<Runnable>value()::run).isInstanceOf(UserException.class);
    }
}
