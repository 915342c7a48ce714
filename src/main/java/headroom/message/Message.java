package headroom.message;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A sentence for the user. The key's first word names its bundle: {@code study.empty} is {@code empty} in
 * {@code messages/study.properties}.
 *
 * @param arguments strings, numbers and other messages only, so that it can be stored and then read in any language
 */
public record Message(String key, List<Object> arguments) implements Serializable {
    public Message {
        arguments = arguments.stream().map(Message::storable).toList();
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** The sentence in the user's language. */
    public String text() {
        return text(Language.current());
    }

    /** For files, which are the same whoever writes them. */
    public String inEnglish() {
        return text(Language.ENGLISH);
    }

    String text(Language language) {
        return Messages.text(language, key, arguments.toArray());
    }

    @Override
    public String toString() {
        return text();
    }

    private static Object storable(Object argument) {
        if (argument instanceof Number number) {
            return number.doubleValue();
        }
        // An inner message comes back from storage as a map of its fields.
        if (argument instanceof Map<?, ?> fields
                && fields.get("key") instanceof String key
                && fields.get("arguments") instanceof List<?> inner) {
            return new Message(key, List.<Object>copyOf(inner));
        }
        return argument instanceof Message ? argument : argument.toString();
    }
}
