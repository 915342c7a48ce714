package headroom.cli.files;

import headroom.message.UserException;
import headroom.run.series.WeatherRequest;
import headroom.run.series.WeatherRequest.Scaling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code import-series} makes weather years. */
final class WeatherOptions {
    @Option(names = "--weather")
    private boolean weather;

    @Option(names = "--peak-mw", paramLabel = "MW")
    private @Nullable Double peakMw;

    @Option(names = "--energy-gwh", paramLabel = "GWH")
    private @Nullable Double energyGwh;

    @Option(names = "--scale-together")
    private boolean together;

    @Option(names = "--replace-years")
    private boolean replacesYears;

    /** Absent without {@code --weather}. */
    @Nullable
    WeatherRequest request() {
        Double target = peakMw != null ? peakMw : energyGwh;
        if (!weather && (target != null || together || replacesYears)) {
            throw new UserException("weather.needsOption");
        }
        if ((peakMw != null && energyGwh != null) || (together && target == null)) {
            throw new UserException("weather.oneTarget");
        }
        Scaling scaling = peakMw != null ? Scaling.PEAK : energyGwh != null ? Scaling.ENERGY : Scaling.NONE;
        return weather ? new WeatherRequest(scaling, target == null ? 0 : target, together, replacesYears) : null;
    }
}
