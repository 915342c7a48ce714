import headroom.ui.Logo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes the window's icon into a folder, in the forms that the installers take. */
public final class Icons {
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (int pixels : Logo.SIZES) {
            Files.write(folder.resolve(pixels + ".png"), png(pixels));
        }
        Files.write(folder.resolve("headroom.ico"), ico(png(256)));
        Files.write(folder.resolve("headroom.icns"), icns(png(512)));
    }

    private static byte[] png(int pixels) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(Logo.image(pixels), "png", bytes);
        return bytes.toByteArray();
    }

    /** A directory with one entry, whose width and height of 0 mean 256. */
    private static byte[] ico(byte[] png) {
        int header = 22;
        return ByteBuffer.allocate(header + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(header)
                .put(png)
                .array();
    }

    /** One entry of the type that holds 512 pixels. */
    private static byte[] icns(byte[] png) {
        return ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic09".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }
}
