package headroom.ui.widget;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * What a path such as {@code $model.preview.notice} stands for in FXML. The loader itself follows only getters and maps,
 * so this map gives it the fields and methods of a view model. A path through a property follows that property's
 * changes, and leads to null while the property is null or empty. FX thread.
 */
public final class ModelMember extends AbstractMap<String, ModelMember> {
    private final Object value;

    ModelMember(Object value) {
        this.value = value;
    }

    /** The controller's field {@code model}. A page with no controller of its own is loaded with its view model. */
    static ModelMember modelOf(Object controller) {
        Optional<Field> model =
                members(controller, Class::getDeclaredFields, "model").findFirst();
        return new ModelMember(model.isPresent() ? requireNonNull(member(controller, "model")) : controller);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only the FXML knows what its path leads to.
    public <T> T value() {
        return (T) value;
    }

    /** What never changes is observed as a constant. */
    public ObservableValue<?> observed() {
        return value instanceof ObservableValue<?> property ? property : new SimpleObjectProperty<>(value);
    }

    @Override
    public ModelMember get(Object name) {
        return new ModelMember(
                value instanceof ObservableValue<?> property
                        ? property.map(ModelMember::orNull).map(held -> member(held, name.toString()))
                        : requireNonNull(member(value, name.toString())));
    }

    @Override
    public Set<Entry<String, ModelMember>> entrySet() {
        return Set.of();
    }

    /** What an optional holds; anything else as it is. */
    public static @Nullable Object orNull(Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** A field's value or a method's result. A method that has no result is a command, to be run later. */
    private static @Nullable Object member(Object owner, String name) {
        Stream<Method> methods = members(owner, Class::getDeclaredMethods, name);
        Optional<Method> method =
                methods.filter(each -> each.getParameterCount() == 0).findFirst();
        if (method.isPresent() && method.get().getReturnType() == void.class) {
            return (Runnable) () -> read(owner, method.get());
        }
        Stream<Field> fields = members(owner, Class::getDeclaredFields, name);
        Optional<? extends AccessibleObject> found = method.isPresent() ? method : fields.findFirst();
        return read(owner, found.orElseThrow(() -> new IllegalArgumentException(owner.getClass() + " has no " + name)));
    }

    private static <M extends Member> Stream<M> members(Object owner, Function<Class<?>, M[]> declared, String name) {
        return Stream.<Class<?>>iterate(owner.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(declared.apply(type)))
                .filter(member -> member.getName().equals(name));
    }

    private static @Nullable Object read(Object owner, AccessibleObject member) {
        try {
            member.setAccessible(true);
            return member instanceof Field field ? field.get(owner) : ((Method) member).invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
        }
    }
}
