package headroom.store.disk;

import headroom.message.UserException;
import headroom.table.Table;
import headroom.table.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Counts what is read of one study or file, and refuses it before it can fill the memory. One thread. */
public final class FileLimits {
    public static final int MEGABYTE = 1 << 20;
    static final int TEXT_MB = 32;
    public static final int UNZIPPED_MB = 128;
    public static final int ROWS = 200_000;
    public static final int CELLS = 2_000_000;

    private static final int MOST_LINES = 1_100_000;

    private long textBytes;
    private long cells;

    /** The whole of a text file, unless it is too large. */
    public static byte[] bytesOf(Path file) {
        return new FileLimits().read(file);
    }

    /** Refuses tables that could not be read again. */
    public static void require(Tables tables) {
        FileLimits limits = new FileLimits();
        for (Table table : tables.byName().values()) {
            int lines = table.rows().size() + 1;
            limits.countLine(table.name(), lines, (long) lines * table.columns().size());
        }
    }

    public static void require(String table, int rows, int columns) {
        new FileLimits().countLine(table, rows + 1, (rows + 1L) * columns);
    }

    public byte[] read(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(TEXT_MB * MEGABYTE + 1);
            countText(file, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    public void countText(Path file, long bytes) {
        textBytes += bytes;
        if (textBytes > TEXT_MB * MEGABYTE) {
            throw new UserException("files.tooMuchText", file, TEXT_MB);
        }
    }

    /** Empty lines are no rows, and a spreadsheet may save a whole sheet of them, but no more. */
    public static void requireLine(String table, int number) {
        if (number > MOST_LINES) {
            throw new UserException("files.tooManyRows", table, ROWS);
        }
    }

    /** @param lines how many the table has with this one, its header included */
    public void countLine(String table, int lines, long width) {
        if (lines > ROWS + 1) {
            throw new UserException("files.tooManyRows", table, ROWS);
        }
        cells += width;
        if (cells > CELLS) {
            throw new UserException("files.tooManyCells", table, CELLS);
        }
    }
}
