package headroom.run;

import java.util.Objects;

/** Which Headroom this is. */
public final class Version {
    private Version() {}

    /** As the jar's manifest gives it. */
    public static String text() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
    }
}
