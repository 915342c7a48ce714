package headroom.ui.editing;

import java.util.ArrayList;
import java.util.List;

/** A long expression broken into lines after its commas, since a text area lays a whole line out at once. */
record FoldedText(String text, List<Integer> breaks) {
    private static final int LINE_CHARACTERS = 56;
    private static final int LONGEST_UNFOLDED = 400;

    static FoldedText of(String original) {
        if (original.length() <= LONGEST_UNFOLDED || original.contains("\n")) {
            return new FoldedText(original, List.of());
        }
        StringBuilder text = new StringBuilder();
        List<Integer> breaks = new ArrayList<>();
        int lineStart = 0;
        for (int i = 0; i < original.length(); i++) {
            boolean afterComma =
                    original.charAt(i) != ' ' && (original.startsWith(",", i - 1) || original.startsWith(", ", i - 2));
            if (afterComma && i - lineStart >= LINE_CHARACTERS) {
                text.append('\n');
                breaks.add(i);
                lineStart = i;
            }
            text.append(original.charAt(i));
        }
        return new FoldedText(text.toString(), breaks);
    }

    /** An edited version of this text, without the breaks that were added to it. */
    String unfold(String edited) {
        return breaks.isEmpty() ? edited : edited.replaceAll("(,| )\n", "$1");
    }

    /** Where a character of the unfolded text stands in an edited version of this one. */
    int offsetIn(String edited, int unfoldedOffset) {
        int offset = 0;
        for (int seen = 0; offset < edited.length(); offset++) {
            boolean added =
                    !breaks.isEmpty() && (edited.startsWith(",\n", offset - 1) || edited.startsWith(" \n", offset - 1));
            if (!added && seen++ == unfoldedOffset) {
                break;
            }
        }
        return offset;
    }
}
