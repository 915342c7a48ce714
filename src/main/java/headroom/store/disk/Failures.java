package headroom.store.disk;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.sqlite.SQLiteErrorCode;

/** Puts what the disk or SQLite refused into plain words. */
public final class Failures {
    private static final int PRIMARY_CODE = 0xff;

    /** SQLite has no code of its own for these. */
    private static final Pattern BAD_STRUCTURE = Pattern.compile("unsupported file format|no such (column|table)");

    private Failures() {}

    public static UserException reading(Path path, IOException e) {
        return new UserException(Message.of("store.cannotRead", path, cause(e)), e);
    }

    public static UserException writing(Path path, IOException e) {
        return new UserException(Message.of("store.cannotWrite", path, cause(e)), e);
    }

    public static UserException sqlite(Path path, SQLException e) {
        String key = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_BUSY, SQLITE_LOCKED -> "store.locked";
            case SQLITE_READONLY, SQLITE_PERM -> "store.readOnly";
            case SQLITE_CORRUPT -> "store.damaged";
            case SQLITE_NOTADB -> "store.notAStudy";
            case SQLITE_FULL -> "store.diskFull";
            case SQLITE_IOERR -> "safety.diskRefused";
            case SQLITE_CANTOPEN -> "store.cannotOpen";
            default ->
                BAD_STRUCTURE.matcher(String.valueOf(e.getMessage())).find() ? "store.damaged" : "store.database";
        };
        return new UserException(Message.of(key, path, String.valueOf(e.getMessage())), e);
    }

    /** Whether a failure to copy a database lies with the original. */
    public static boolean isOfSource(SQLException e) {
        SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE);
        return code == SQLiteErrorCode.SQLITE_BUSY || code == SQLiteErrorCode.SQLITE_CORRUPT;
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return Messages.text("store.denied");
        } else if (e instanceof NoSuchFileException) {
            return Messages.text("store.absent");
        } else if (e instanceof FileAlreadyExistsException inTheWay) {
            return Messages.text("store.inTheWay", String.valueOf(inTheWay.getFile()));
        }
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : null;
        return String.valueOf(reason == null ? e.getMessage() : reason);
    }
}
