package headroom.simulation.adapter;

import headroom.message.UserException;
import headroom.store.disk.Failures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;

/** Reads ANDES's results: a list of names, and a zipped NumPy array with a column for each. */
final class AndesOutput {
    private static final Pattern SHAPE =
            Pattern.compile("'descr': '<f8', 'fortran_order': (True|False), 'shape': \\((\\d{1,9}), (\\d{1,9})\\)");
    private static final int HEADER_LENGTH_AT = 8;
    private static final int HEADER_AT = 10;

    private AndesOutput() {}

    /** Each variable's values, by its name. */
    static Map<String, double[]> read(Path list, Path array) {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(array))) {
            List<String> names = Files.readAllLines(list).stream()
                    .map(line -> line.replaceFirst("^[^,]*,([^,]*).*", "$1").strip())
                    .toList();
            byte[] bytes = zip.getNextEntry() == null ? new byte[0] : zip.readAllBytes();
            return columns(names, bytes)
                    .orElseThrow(() -> new UserException("simulation.noOutput", String.valueOf(array.getFileName())));
        } catch (IOException e) {
            throw Failures.reading(array, e);
        }
    }

    private static Optional<Map<String, double[]>> columns(List<String> names, byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int start = bytes.limit() < HEADER_AT
                ? HEADER_AT
                : HEADER_AT + Short.toUnsignedInt(bytes.getShort(HEADER_LENGTH_AT));
        Matcher shape = SHAPE.matcher(new String(file, 0, Math.min(start, bytes.limit()), StandardCharsets.ISO_8859_1));
        if (!shape.find()) {
            return Optional.empty();
        }
        boolean byColumn = shape.group(1).equals("True");
        int rows = Integer.parseInt(shape.group(2));
        int width = Integer.parseInt(shape.group(3));
        if (width != names.size() || bytes.limit() - start != (long) rows * width * Double.BYTES) {
            return Optional.empty();
        }
        Map<String, double[]> columns = new HashMap<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            IntStream cells =
                    IntStream.range(0, rows).map(row -> byColumn ? column * rows + row : row * width + column);
            columns.put(
                    names.get(i),
                    cells.mapToDouble(cell -> bytes.getDouble(start + cell * Double.BYTES))
                            .toArray());
        }
        return Optional.of(columns);
    }
}
