package headroom.run.series;

import headroom.message.UserException;

/**
 * How to make weather years out of history.
 *
 * @param target the peak in MW or the energy in GWh, over the study's steps; unused with no scaling
 * @param together whether all years take one factor, so that only their mean meets the target
 * @param replacesYears whether the study's other weather years go
 */
public record WeatherRequest(Scaling scaling, double target, boolean together, boolean replacesYears) {
    public enum Scaling {
        NONE,
        PEAK,
        ENERGY
    }

    public WeatherRequest {
        if (scaling != Scaling.NONE && !(target > 0 && Double.isFinite(target))) {
            throw new UserException("weather.badTarget");
        }
    }
}
