package headroom.network.io;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import headroom.store.text.Encodings;
import headroom.study.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file that is being read, and what its user should be told of it. One thread. */
final class ImportedFile {
    private static final int NAMES_LISTED = 5;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");

    private final Path path;
    private final Map<String, List<String>> noted = new LinkedHashMap<>();

    ImportedFile(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    /** The file's name without its extension. */
    String stem() {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    List<String> lines() {
        // Old editors end a file with Ctrl+Z.
        return Encodings.decode(FileLimits.bytesOf(path))
                .replace("\u001a", "")
                .lines()
                .toList();
    }

    UserException fault(int line, String key, Object... arguments) {
        return new UserException(
                "import.atLine", path, Integer.toString(Math.max(1, line)), Message.of(key, arguments));
    }

    UserException fault(String key, Object... arguments) {
        return new UserException("import.inFile", path, Message.of(key, arguments));
    }

    /** A finite number as MATLAB or Fortran writes it. */
    double number(String text, int line, String field) {
        double value = NUMBER.matcher(text).matches()
                ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault(line, "import.notANumber", field, Cells.excerpt(text));
        }
        return value;
    }

    int integer(double value, int line, String field) {
        if (value != (int) value) {
            throw fault(line, "import.notWhole", field, Printer.number(value));
        }
        return (int) value;
    }

    /** Adds an element to the note of this key, which is given their number and the first few. */
    void note(String key, String element) {
        noted.computeIfAbsent(key, any -> new ArrayList<>()).add(element);
    }

    List<Message> notes() {
        return noted.entrySet().stream()
                .map(note -> listing(note.getKey(), note.getValue()))
                .toList();
    }

    static Message listing(String key, List<String> elements) {
        return listing(key, elements, NAMES_LISTED);
    }

    static Message listing(String key, List<String> elements, int most) {
        String first = elements.stream().limit(most).collect(Collectors.joining(", "));
        return Message.of(key, elements.size(), elements.size() > most ? first + ", etc" : first);
    }
}
