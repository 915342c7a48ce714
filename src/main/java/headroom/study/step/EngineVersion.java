package headroom.study.step;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers the rules by which margins and plans are worked out. Every input hash ends with the number, so a result of
 * another engine matches no study, and is outdated wherever it is compared or reused.
 */
public final class EngineVersion {
    /** Raise it with any change that gives a step other margins under the same hash, or makes a plan invalid. */
    public static final int CURRENT = 2;

    /** That of version 0.1.0, whose hashes have no number. */
    private static final int FIRST = 1;

    private static final String MARK = "-e";
    private static final Pattern NUMBER = Pattern.compile(MARK + "(\\d{1,6})$");

    private EngineVersion() {}

    /** The hash keeps its length. */
    public static String stamp(String hash) {
        String ending = MARK + CURRENT;
        return hash.substring(0, hash.length() - ending.length()) + ending;
    }

    /** An empty hash belongs to no solved result. */
    public static boolean isOlder(String inputHash) {
        Matcher number = NUMBER.matcher(inputHash);
        return !inputHash.isEmpty() && (number.find() ? Integer.parseInt(number.group(1)) : FIRST) < CURRENT;
    }
}
