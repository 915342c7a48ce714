package headroom.ui.chart;

import headroom.ui.workspace.Preferences.Theme;
import java.awt.Color;

/** A colour by its meaning, with a shade for each theme. */
public enum ChartColour {
    PAPER(0xffffff, 0x151b23),
    GRID(0xe8ebef, 0x262d36),
    TEXT(0x24292f, 0xd5dce4),
    MUTED(0x66707b, 0x8f99a5),
    QUIET(0x64788f, 0x8598b0),
    ACCENT(0x0969da, 0x58a6ff),
    WARNING(0xbf8700, 0xd9a52f),
    DANGER(0xcf222e, 0xe5484d),
    DISPATCHED(0xb9806a, 0x9a5f48),
    BATTERY(0xe3c93f, 0xe0cd5a),
    PUMPING(0x1f6f78, 0x7fdbe6),
    BLUE(0x3f7cc4, 0x5b9be0),
    ORANGE(0xdd8a36, 0xe9a159),
    TEAL(0x3aa39b, 0x4bbab1),
    PURPLE(0x8a68c4, 0xa585dc),
    OLIVE(0x8da64a, 0x9fb85c),
    SKY(0x8fbde6, 0x3e6d9c),
    ROSE(0xc878a5, 0xd48ab5),
    SAND(0xcdb27e, 0x9c8556),
    NAVY(0x34517c, 0xa9c4ec),
    MINT(0x97cfb4, 0x3f7f64);

    private final int light;
    private final int dark;

    ChartColour(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** For telling series apart. None of them means trouble. */
    public static ChartColour series(int index) {
        return values()[BLUE.ordinal() + index % (values().length - BLUE.ordinal())];
    }

    Color in(Theme theme) {
        return new Color(theme == Theme.DARK ? dark : light);
    }

    /** @param strength from 0, the paper, to 1, the full colour */
    Color in(Theme theme, double strength) {
        Color full = in(theme);
        Color paper = PAPER.in(theme);
        return new Color(
                (int) (paper.getRed() + strength * (full.getRed() - paper.getRed())),
                (int) (paper.getGreen() + strength * (full.getGreen() - paper.getGreen())),
                (int) (paper.getBlue() + strength * (full.getBlue() - paper.getBlue())));
    }
}
