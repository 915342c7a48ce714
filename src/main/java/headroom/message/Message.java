package headroom.message;

import java.util.List;

/**
 * A sentence for the user. The key's first word names its bundle: {@code study.empty} is {@code empty} in
 * {@code messages/study.properties}.
 *
 * @param arguments strings and numbers only, so that a message can be stored
 */
public record Message(String key, List<Object> arguments) {
    public Message {
        arguments = arguments.stream().map(Message::storable).toList();
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** The sentence in the user's language. */
    public String text() {
        return Messages.text(key, arguments.toArray());
    }

    @Override
    public String toString() {
        return text();
    }

    private static Object storable(Object argument) {
        return argument instanceof Number number ? (Object) number.doubleValue() : argument.toString();
    }
}
