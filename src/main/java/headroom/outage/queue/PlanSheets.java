package headroom.outage.queue;

import headroom.run.export.TableExports;
import headroom.run.session.DecisionEntry;
import headroom.run.session.DecisionLog;
import headroom.study.Cells;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The plan as a workbook: each outage and request, each period in which equipment is out, and the log. Any thread. */
public final class PlanSheets {
    private static final List<String> PLAN =
            Cells.words("id ticket equipment kind status start end hours pattern from_hour to_hour"
                    + " occurrences every_days derated_mw crew requester reason priority recall_hours preferred earliest latest after"
                    + " approved_by approved_at approved_margin_mw");
    private static final List<String> PERIODS = Cells.words("id ticket equipment status start end crew");

    private PlanSheets() {}

    public static byte[] workbook(Study study, Tables tables) {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put("plan", plan(study, tables));
        sheets.put("periods", periods(study));
        sheets.put("log", log(DecisionLog.entries(tables)));
        return TableExports.workbook(sheets, study.timeZone());
    }

    /** In order of start, with the requests that have no dates last. The header is first. */
    public static List<List<String>> plan(Study study, Tables tables) {
        Map<Long, Row> requests = tables.get("requests").byKey();
        Stream<OutageWork> works = OutageWork.all(study).stream()
                .sorted(Comparator.comparing(
                        work -> work.span().map(Period::start).orElse(Instant.MAX)));
        return sheet(PLAN, works.map(work -> {
            Row typed =
                    work.request() == null ? null : requests.get(work.place().rowKey());
            Map<String, String> cells = new HashMap<>(typed == null ? Map.of() : typed.cells());
            cells.putAll(cells(work));
            work.span().ifPresent(span -> putPeriod(cells, study, span));
            DecisionLog.approval(tables, work.place())
                    .filter(entry -> work.status().counts())
                    .ifPresent(entry -> {
                        cells.put("approved_by", entry.by());
                        cells.put("approved_at", entry.row().get("time"));
                        cells.put("approved_margin_mw", entry.row().get("margin_mw"));
                    });
            return cells;
        }));
    }

    /** With every column, and the header first. */
    public static List<List<String>> log(List<DecisionEntry> entries) {
        return sheet(
                Table.empty(DecisionLog.TABLE).columns(),
                entries.stream().map(entry -> entry.row().cells()));
    }

    private static List<List<String>> periods(Study study) {
        record WorkedPeriod(OutageWork work, Period period) {}
        Stream<WorkedPeriod> periods = OutageWork.all(study).stream()
                .filter(OutageWork::isLive)
                .flatMap(work -> work.periods().stream().map(period -> new WorkedPeriod(work, period)))
                .sorted(Comparator.comparing(each -> each.period.start()));
        return sheet(PERIODS, periods.map(each -> putPeriod(cells(each.work), study, each.period)));
    }

    static Map<String, String> cells(OutageWork work) {
        Map<String, String> cells = new HashMap<>();
        cells.put("id", work.id());
        cells.put("ticket", work.ticket());
        cells.put("equipment", String.join(" ", work.equipment()));
        cells.put("status", work.status().name().toLowerCase(Locale.ROOT));
        cells.put("crew", work.crew());
        cells.put("recall_hours", QueueCells.figure(work.recallHours()));
        OutageRequest request = work.request();
        if (request == null) {
            Outage row = work.parts().get(0);
            cells.put("kind", row.kind().name().toLowerCase(Locale.ROOT));
            cells.put("hours", QueueCells.figure(row.period().hours()));
            cells.put(
                    "derated_mw",
                    row.kind() == Outage.OutageKind.RESTRICTED
                            ? QueueCells.figure(row.rangeMw().high())
                            : "");
        } else {
            cells.put("kind", Double.isFinite(request.deratedMw()) ? "restricted" : "out");
            cells.put("derated_mw", QueueCells.figure(request.deratedMw()));
            cells.put("requester", request.origin().requester());
            cells.put("reason", request.origin().reason());
        }
        return cells;
    }

    private static Map<String, String> putPeriod(Map<String, String> cells, Study study, Period period) {
        cells.put("start", study.format(period.start()));
        cells.put("end", study.format(period.end()));
        return cells;
    }

    private static List<List<String>> sheet(List<String> columns, Stream<Map<String, String>> rows) {
        Stream<List<String>> lines = rows.map(cells ->
                columns.stream().map(column -> cells.getOrDefault(column, "")).toList());
        return Stream.concat(Stream.of(columns), lines).toList();
    }
}
