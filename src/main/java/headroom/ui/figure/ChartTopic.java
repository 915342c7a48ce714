package headroom.ui.figure;

import headroom.ui.chart.Figure;
import java.util.List;
import java.util.function.Supplier;

/** Figures that are shown together, made when they are asked for. */
public record ChartTopic(String id, String name, Supplier<List<Figure>> figures) {}
