package headroom.network.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Cuts MATLAB text into statements, without its comments and continuation marks. */
final class MatlabTokens {
    private static final String PUNCTUATION = "[]{}()=;,";

    /** The end of a line inside brackets is given as a semicolon. A string keeps its first quote alone. */
    record Token(String text, int line) {
        boolean is(String other) {
            return text.equals(other);
        }

        boolean isString() {
            return text.startsWith("'");
        }
    }

    private final ImportedFile file;
    private final List<List<Token>> statements = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();
    private List<Token> statement = new ArrayList<>();

    private MatlabTokens(ImportedFile file) {
        this.file = file;
    }

    static List<List<Token>> statements(ImportedFile file, List<String> lines) {
        MatlabTokens tokens = new MatlabTokens(file);
        int commentDepth = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00a0', ' ').strip();
            if (line.equals("%{")) {
                commentDepth++;
            } else if (commentDepth == 0) {
                tokens.read(line, i + 1);
            } else if (line.equals("%}")) {
                commentDepth--;
            }
        }
        if (!tokens.open.isEmpty()) {
            throw file.fault(
                    lines.size(),
                    "import.bracketOpen",
                    Integer.toString(tokens.open.getLast().line()));
        }
        tokens.add(new Token(";", lines.size()));
        return tokens.statements;
    }

    private void read(String text, int line) {
        int at = 0;
        while (at < text.length() && text.charAt(at) != '%' && text.charAt(at) != '#') {
            char c = text.charAt(at);
            if (text.startsWith("...", at)) {
                return;
            } else if (Character.isWhitespace(c)) {
                at++;
            } else if (c == '"' || (c == '\'' && !transposes(text, at))) {
                at = string(text, at, line);
            } else {
                int end = PUNCTUATION.indexOf(c) >= 0 ? at + 1 : wordEnd(text, at + 1);
                add(new Token(text.substring(at, end), line));
                at = end;
            }
        }
        add(new Token(";", line));
    }

    private static boolean transposes(String text, int at) {
        return at > 0 && "]})".indexOf(text.charAt(at - 1)) >= 0;
    }

    private static int wordEnd(String text, int from) {
        int end = from;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && (PUNCTUATION + "%#").indexOf(text.charAt(end)) < 0
                && !text.startsWith("...", end)) {
            end++;
        }
        return end;
    }

    private int string(String text, int start, int line) {
        String quote = text.substring(start, start + 1);
        int end = text.indexOf(quote, start + 1);
        while (end >= 0 && text.startsWith(quote, end + 1)) {
            end = text.indexOf(quote, end + 2);
        }
        if (end < 0) {
            throw file.fault(line, "import.quoteOpen");
        }
        add(new Token("'" + text.substring(start + 1, end).replace(quote + quote, quote), line));
        return end + 1;
    }

    private void add(Token token) {
        if (token.is("[") || token.is("{") || token.is("(")) {
            open.push(token);
        } else if ((token.is("]") || token.is("}") || token.is(")")) && open.poll() == null) {
            throw file.fault(token.line(), "import.bracketStray", token.text());
        }
        if (!open.isEmpty() || !(token.is(";") || token.is(","))) {
            statement.add(token);
        } else if (!statement.isEmpty()) {
            statements.add(statement);
            statement = new ArrayList<>();
        }
    }
}
