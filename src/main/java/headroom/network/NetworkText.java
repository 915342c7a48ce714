package headroom.network;

import com.powsybl.commons.PowsyblException;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A network as the text that a study stores: XIIDM, compressed with gzip, whose checksum finds any damage, in Base64. */
public final class NetworkText {
    /** Far more than the largest network that a study can hold. */
    private static final int MOST_MB = 512;

    private NetworkText() {}

    public static String write(Network network) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            // With indentation, the XML writer that the workbook reader brings along fails at the end of the document.
            NetworkSerDe.write(network, new ExportOptions().setIndent(false), zipped);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** @throws UserException if there is no text, or it is damaged */
    public static Network read(String text) {
        try {
            return NetworkSerDe.read(new ByteArrayInputStream(xiidm(text)));
        } catch (PowsyblException e) {
            throw new UserException(Message.of("network.damaged"), e);
        }
    }

    /** @throws UserException if there is no text, or it is damaged */
    public static byte[] xiidm(String text) {
        if (text.isEmpty()) {
            throw new UserException("network.notImported");
        }
        try (GZIPInputStream zipped = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
            byte[] xml = zipped.readNBytes(MOST_MB * FileLimits.MEGABYTE);
            if (zipped.read() >= 0) {
                throw new UserException("network.damaged");
            }
            return xml;
        } catch (IOException | IllegalArgumentException e) {
            throw new UserException(Message.of("network.damaged"), e);
        }
    }
}
