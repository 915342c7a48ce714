package headroom.network.io;

import headroom.expression.Parser;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out ids that a study accepts, each only once, whatever the case of its letters. */
final class ElementIds {
    private final Set<String> taken = new HashSet<>();

    /** The text with {@code _} for all that an id cannot hold, and with the prefix unless it starts with a letter. */
    static String valid(String text, String prefix) {
        String id = part(text);
        return !id.isEmpty() && Character.isLetter(id.charAt(0)) ? id : prefix + id;
    }

    /** As {@link #valid}, for the end of an id. */
    static String part(String text) {
        StringBuilder id = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .chars()
                .forEach(c -> id.append(Parser.isNamePart((char) c) ? (char) c : '_'));
        return id.toString().replaceAll("_+", "_").replaceAll("^_|_$", "");
    }

    /** This id if it is free, and otherwise with the first free number after it. */
    String unique(String id) {
        String own = id;
        for (int turn = 2; !take(own); turn++) {
            own = id + "_" + turn;
        }
        return own;
    }

    /** The stem with the first free number, from 1. */
    String inTurn(String stem) {
        int turn = 1;
        while (!take(stem + "_" + turn)) {
            turn++;
        }
        return stem + "_" + turn;
    }

    /** Whether it was free. */
    boolean take(String id) {
        return taken.add(id.toLowerCase(Locale.ROOT));
    }
}
