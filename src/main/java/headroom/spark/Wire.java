package headroom.spark;

import headroom.batch.BatchWork;
import headroom.message.Language;
import headroom.message.UserException;
import headroom.milp.SolverChoice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What passes between the driver and the executors, as bytes. */
final class Wire {
    /** With the choices that hold for the driver's whole process. */
    record SentWork(BatchWork<?, ?> work, SolverChoice solver, Language language) implements Serializable {}

    /** @param results one for each item of the share, unless there is a failure */
    record ShareResult(List<Serializable> results, @Nullable Throwable failure) implements Serializable {}

    private Wire() {}

    static byte[] pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T unpack(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A library's exception may hold what cannot be sent. Its words and its stack trace then stand for it. */
    static byte[] packFailure(Throwable failure) {
        try {
            return pack(new ShareResult(List.of(), failure));
        } catch (UncheckedIOException unsendable) {
            Throwable plain = failure instanceof UserException refusal
                    ? new UserException(refusal.reason())
                    : new IllegalStateException(failure.toString());
            plain.setStackTrace(failure.getStackTrace());
            return pack(new ShareResult(List.of(), plain));
        }
    }
}
