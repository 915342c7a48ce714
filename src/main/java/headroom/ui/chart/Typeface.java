package headroom.ui.chart;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.stream.Stream;

/** The typeface that comes with the program, so that the window and its charts look the same everywhere. Any thread. */
public final class Typeface {
    static final Font PLAIN = forCharts("Regular");
    static final Font BOLD = forCharts("Bold");

    private Typeface() {}

    /** Makes the family {@code Inter} known to style sheets. */
    public static void install() {
        Stream.of("Regular", "Bold")
                .forEach(weight -> javafx.scene.text.Font.loadFont(file(weight).toExternalForm(), 13));
    }

    private static URL file(String weight) {
        return requireNonNull(Typeface.class.getResource("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf"));
    }

    private static Font forCharts(String weight) {
        try (InputStream stream = file(weight).openStream()) {
            return Font.createFont(Font.TRUETYPE_FONT, stream).deriveFont(11.5f);
        } catch (IOException | FontFormatException e) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 11);
        }
    }
}
