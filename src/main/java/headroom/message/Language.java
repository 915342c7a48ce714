package headroom.message;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A language that people read Headroom in, with its way of writing numbers and dates. One holds for the whole program:
 * English, whatever the system's locale, until another is put in use. Any thread.
 */
public enum Language {
    ENGLISH(Locale.ENGLISH),
    FRENCH(Locale.CANADA_FRENCH);

    private static volatile Language current = ENGLISH;
    private static volatile boolean chosen;

    @SuppressWarnings("ImmutableEnumChecker") // A locale never changes.
    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public static Language current() {
        return current;
    }

    /** @param tag such as {@code fr}, {@code fr-CA} or {@code fr_CA.UTF-8} */
    public static Optional<Language> of(String tag) {
        String code = tag.split("[-_.]", -1)[0];
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }

    /** That of Java's default locale, or else English. Ask before any language is put in use. */
    public static Language ofSystem() {
        return of(Locale.getDefault(Locale.Category.DISPLAY).getLanguage()).orElse(ENGLISH);
    }

    public String code() {
        return locale.getLanguage();
    }

    public Locale locale() {
        return locale;
    }

    /** Its name in itself, which its readers can find in any menu. */
    public String title() {
        return Messages.text(this, "window.languageName");
    }

    /** Puts it in use, as the user has just asked. */
    public void choose() {
        chosen = true;
        use(this);
    }

    /** Puts it in use, unless the user has asked for one since the program started. */
    public void useByDefault() {
        use(chosen ? current : this);
    }

    private static void use(Language language) {
        current = language;
        // JavaFX's own controls, the charts' axes and the command line's help follow the default locale.
        Locale.setDefault(language.locale);
    }
}
