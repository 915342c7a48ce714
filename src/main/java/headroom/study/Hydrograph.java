package headroom.study;

import headroom.message.UserException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The share of a parcel of water that has come down a river, against time. It is linear between its points. */
public record Hydrograph(List<Arrival> points) {
    public static final Hydrograph NO_DELAY = new Hydrograph(List.of(new Arrival(0, 1)));

    public record Arrival(double hours, double share) {}

    /** @throws UserException unless the text is {@code hours:share} points that never fall and end at 1 */
    public static Hydrograph parse(String text) {
        List<Arrival> points = new ArrayList<>();
        Arrival last = new Arrival(0, 0);
        for (String word : text.strip().split("\\s+", -1)) {
            String[] parts = word.split(":", -1);
            if (parts.length != 2) {
                throw new UserException("study.hydrographPoint", word);
            }
            Arrival point = new Arrival(Cells.number(parts[0]), Cells.number(parts[1]));
            if (point.hours < last.hours || point.share < last.share) {
                throw new UserException("study.hydrographFalls", word);
            }
            points.add(point);
            last = point;
        }
        if (Math.abs(last.share - 1) > 1e-9) {
            throw new UserException("study.hydrographEnd", last.share);
        }
        return new Hydrograph(List.copyOf(points));
    }

    /** The time by which all of the water has arrived. */
    public Duration longestDelay() {
        return Duration.ofSeconds((long) Math.ceil(3600 * points.get(points.size() - 1).hours));
    }

    /** Of the water that enters evenly over one period, the share that leaves in another. */
    public double share(Period entering, Period leaving) {
        double first = Duration.between(entering.start(), leaving.start()).toMillis() / 3.6e6;
        double last = first + leaving.hours();
        double length = entering.hours();
        if (last <= 0 || first - length >= points.get(points.size() - 1).hours) {
            return 0;
        }
        return (integral(last) - integral(last - length) - integral(first) + integral(first - length)) / length;
    }

    private double integral(double hours) {
        double area = Math.max(0, hours - points.get(points.size() - 1).hours);
        for (int i = 1; i < points.size(); i++) {
            Arrival a = points.get(i - 1);
            Arrival b = points.get(i);
            double width = Math.min(hours, b.hours) - a.hours;
            if (width > 0) {
                area += width * (a.share + 0.5 * (b.share - a.share) * width / (b.hours - a.hours));
            }
        }
        return area;
    }
}
