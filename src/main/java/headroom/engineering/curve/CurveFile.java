package headroom.engineering.curve;

import headroom.engineering.curve.EfficiencyCurve.EfficiencyPoint;
import headroom.engineering.draft.DataFile;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Place;
import headroom.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The efficiency curves of a table of {@code flow_m3s}, {@code efficiency} and, for several curves, {@code unit}. */
public record CurveFile(List<EfficiencyCurve> curves, List<Message> warnings) {
    public static final String FLOW_COLUMN = "flow_m3s";

    /** No turbine runs at this many per cent, and no slip in a fraction reaches it. */
    private static final double LEAST_PERCENT = 2;

    /** @param index of its row */
    private record TypedPoint(int index, double m3s, double efficiency) {}

    /** @throws UserException with the row, column and cause of each fault */
    public static CurveFile read(DataFile file) {
        String flow = file.requiredColumn(FLOW_COLUMN);
        String efficiency = file.requiredColumn("efficiency");
        List<Row> rows = file.table().rows();
        Optional<String> unit =
                file.column("unit").filter(column -> rows.stream().anyMatch(row -> row.has(column)));
        file.requireRows();
        file.check();
        Map<String, List<TypedPoint>> byUnit = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String name = unit.isPresent() ? file.cell(i, unit.get(), id -> id, "") : "";
            double m3s = file.cell(i, flow, CurveFile::nonNegative, Double.NaN);
            double share = file.cell(i, efficiency, text -> nonNegative(text.replaceFirst("\\h*%$", "")), Double.NaN);
            byUnit.computeIfAbsent(name, any -> new ArrayList<>()).add(new TypedPoint(i, m3s, share));
        }
        file.check();
        List<EfficiencyCurve> curves = byUnit.entrySet().stream()
                .map(each -> new EfficiencyCurve(each.getKey(), points(file, flow, efficiency, each.getValue())))
                .toList();
        return new CurveFile(curves, file.check());
    }

    private static List<EfficiencyPoint> points(DataFile file, String flow, String efficiency, List<TypedPoint> typed) {
        long large =
                typed.stream().filter(row -> row.efficiency >= LEAST_PERCENT).count();
        boolean percent = 2 * large > typed.size();
        List<EfficiencyPoint> points = new ArrayList<>();
        typed.sort(Comparator.comparingDouble(TypedPoint::m3s));
        for (TypedPoint row : typed) {
            double share = row.efficiency / (percent ? 100 : 1);
            if (share > 1 || (percent && share > 0 && row.efficiency <= 1)) {
                String key = percent ? "curve.notPercent" : "curve.notFraction";
                file.error(row.index, efficiency, Message.of(key, row.efficiency));
            }
            if (!points.isEmpty() && points.get(points.size() - 1).m3s() == row.m3s) {
                file.error(row.index, flow, Message.of("curve.repeatedFlow", row.m3s));
            }
            Place place = new Place(file.table().name(), file.table().rowNumber(row.index), 0, efficiency);
            points.add(new EfficiencyPoint(row.m3s, share, place));
        }
        if (points.size() < 2) {
            file.error(typed.get(0).index, flow, Message.of("curve.tooFew"));
        }
        return List.copyOf(points);
    }

    private static double nonNegative(String text) {
        double number = Cells.number(text);
        if (number < 0) {
            throw new UserException("study.negative", number);
        }
        return number;
    }
}
