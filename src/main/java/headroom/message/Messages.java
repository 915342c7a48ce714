package headroom.message;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.MissingResourceException;
import java.util.ResourceBundle;

/** Looks keys up in the bundles under {@code messages/}. Any thread. */
public final class Messages {
    /** Left to itself, Java would answer a request for English in the system's language. */
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Messages() {}

    /** Formats as {@link MessageFormat} does, except that an apostrophe is just an apostrophe. */
    public static String text(String key, Object... arguments) {
        return text(Language.current(), key, arguments);
    }

    static String text(Language language, String key, Object... arguments) {
        String pattern = pattern(language, key);
        if (arguments.length == 0) {
            return pattern;
        }
        Object[] worded = Arrays.stream(arguments)
                .map(argument -> argument instanceof Message inner ? inner.text(language) : argument)
                .toArray();
        return new MessageFormat(pattern.replace("'", "''"), language.locale()).format(worded);
    }

    public static boolean has(String key) {
        try {
            pattern(Language.ENGLISH, key);
            return true;
        } catch (MissingResourceException e) {
            return false;
        }
    }

    /** Every bundle as one, for FXML. */
    public static ResourceBundle bundle() {
        return new ResourceBundle() {
            @Override
            protected Object handleGetObject(String key) {
                return pattern(Language.current(), key);
            }

            @Override
            public boolean containsKey(String key) {
                return has(key);
            }

            @Override
            public Enumeration<String> getKeys() {
                return Collections.emptyEnumeration();
            }
        };
    }

    private static String pattern(Language language, String key) {
        int dot = key.indexOf('.');
        String name = "messages." + key.substring(0, Math.max(dot, 0));
        return ResourceBundle.getBundle(name, language.locale(), NO_FALLBACK).getString(key.substring(dot + 1));
    }
}
