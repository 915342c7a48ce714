package headroom.message;

import java.text.MessageFormat;
import java.util.Collections;
import java.util.Enumeration;
import java.util.MissingResourceException;
import java.util.ResourceBundle;

/** Looks keys up in the bundles under {@code messages/}. Any thread. */
public final class Messages {
    private Messages() {}

    /** Formats as {@link MessageFormat} does, except that an apostrophe is just an apostrophe. */
    public static String text(String key, Object... arguments) {
        String pattern = pattern(key);
        return arguments.length == 0 ? pattern : MessageFormat.format(pattern.replace("'", "''"), arguments);
    }

    public static boolean has(String key) {
        try {
            pattern(key);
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
                return pattern(key);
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

    private static String pattern(String key) {
        int dot = key.indexOf('.');
        return ResourceBundle.getBundle("messages." + key.substring(0, Math.max(dot, 0)))
                .getString(key.substring(dot + 1));
    }
}
