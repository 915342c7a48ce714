package headroom.cli.option;

import headroom.message.Language;
import headroom.message.Message;
import headroom.message.UserException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code --language}, which every command takes. */
public final class LanguageOption {
    private static final String NAME = "--language";

    @Option(names = NAME, paramLabel = "en|fr", scope = ScopeType.INHERIT, descriptionKey = "language")
    String tag = "";

    /** Ahead of the parser, whose help and complaints are in that language already. */
    public static void apply(String... arguments) {
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            if (arguments[i].startsWith(NAME + "=")) {
                choose(arguments[i].substring(NAME.length() + 1));
            } else if (arguments[i].equals(NAME) && i + 1 < arguments.length) {
                choose(arguments[i + 1]);
            }
        }
    }

    private static void choose(String tag) {
        Message why = Message.of("study.notAChoice", tag, "en, fr");
        Language chosen = Language.of(tag).orElseThrow(() -> new UserException("cli.badOption", NAME, tag, why));
        chosen.choose();
    }
}
