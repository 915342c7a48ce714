package headroom.study.step;

import headroom.table.Row;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.TreeSet;
import java.util.function.Predicate;

/** A hash of some inputs and of the engine's version, which tells whether a result still stands. */
public final class Fingerprint {
    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Fingerprint add(Object part) {
        digest.update((part + "\0").getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Java's versions print some numbers differently, so a number counts by its bits. */
    Fingerprint addBits(double number) {
        return add(Double.doubleToLongBits(number));
    }

    /** The cells of a row, whatever the order of its columns. */
    public Fingerprint addCells(Row row, Predicate<String> counts) {
        new TreeSet<>(row.cells().keySet())
                .stream().filter(counts).forEach(column -> add(column).add(row.get(column)));
        return add("");
    }

    public String text() {
        return EngineVersion.stamp(HexFormat.of().formatHex(digest.digest(), 0, 16));
    }
}
