package headroom.outage.queue;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as it is compared: without case, accents or punctuation, and with numbers set apart from letters. */
final class PlainWords {
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");

    private PlainWords() {}

    static String of(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("œ", "oe");
        return WORD.matcher(ACCENTS.matcher(lower).replaceAll(""))
                .results()
                .map(word -> word.group().replaceFirst("^0+(?=\\d)", ""))
                .collect(Collectors.joining(" "));
    }
}
