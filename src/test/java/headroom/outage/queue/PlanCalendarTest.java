package headroom.outage.queue;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.outage.DeskSketch;
import headroom.table.Sketch;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCalendarTest {
    private static String calendar(String start, String status) {
        Sketch sketch = DeskSketch.hours(100)
                .add(
                        "requests",
                        "id,ticket,equipment,hours,pattern,start,status,reason",
                        "R,T-1,A1 A2,10,daily," + start + "," + status + ",a;b\\" + "é".repeat(60));
        return new String(PlanCalendar.bytes(sketch.study(), sketch.tables(), Instant.EPOCH), StandardCharsets.UTF_8);
    }

    private static List<String> lines(String calendar, String name) {
        return calendar.replace("\r\n ", "")
                .lines()
                .filter(line -> line.startsWith(name))
                .toList();
    }

    @Test
    void eachPeriodIsAnEventInUniversalTimeWithItsTextEscapedAndFolded() {
        String calendar = calendar("@0", "approved");

        assertThat(lines(calendar, "DTEND")).containsExactly("DTEND:20270118T210000Z", "DTEND:20270119T150000Z");
        assertThat(lines(calendar, "SUMMARY")).containsOnly("SUMMARY:T-1 A1\\, A2");
        assertThat(lines(calendar, "DESCRIPTION").get(0)).endsWith("\\nreason: a\\;b\\\\" + "é".repeat(60));
        assertThat(calendar.split("\r\n", -1)).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
    }

    @Test
    void anEventKeepsItsUidWhenItIsMovedOrCancelled() {
        String moved = calendar("@24", "cancelled");

        assertThat(lines(moved, "UID"))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .isEqualTo(lines(calendar("@0", "approved"), "UID"));
        assertThat(lines(moved, "STATUS")).containsOnly("STATUS:CANCELLED");
    }
}
