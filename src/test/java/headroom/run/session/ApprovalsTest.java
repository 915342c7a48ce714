package headroom.run.session;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Sketch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApprovalsTest {
    private final Layers layers = Layers.of(Sketch.cityWithPlant()
            .loads(60, 100, 100)
            .add(
                    "outages",
                    "id,equipment,kind,start,end,status",
                    "YES,A1,out,@0,@1,Approved",
                    "FACT,A2,out,@0,@1,",
                    "ASK,A3,out,@0,@1,requested",
                    "NO,A3,out,@0,@1,rejected")
            .tables());

    @ParameterizedTest
    @CsvSource({
        "equipment, A, requested",
        "kind, forced_on, requested",
        "start, 2027-01-17T00:00, requested",
        "end, 2027-01-19T00:00, requested",
        "min_mw, 5, requested",
        "max_mw, 50, requested",
        "kind, out, Approved",
        "id, OTHER, Approved"
    })
    void onlyAChangeToWhatWasAssessedTakesAnApprovalBack(String column, String text, String status) {
        Layers after = Approvals.apply(
                layers,
                BASE,
                batch(set(0, column, text), set(1, column, text), set(2, column, text), set(3, column, text)));
        assertThat(statuses(after, BASE)).containsExactly(status, "", "requested", "rejected");
    }

    @Test
    void anApprovalInAScenarioIsTakenBackWhenItsParentMovesTheOutage() {
        Layers approved = layers.create("S", BASE).apply("S", batch(set(2, "status", "approved")));
        Layers after = Approvals.apply(approved, BASE, batch(set(2, "end", "2027-01-19T00:00")));
        assertThat(statuses(after, "S")).containsExactly("Approved", "", "requested", "rejected");
    }

    @Test
    void aScenarioThatMovesAnOutageLeavesItsParentsApproval() {
        Layers after = Approvals.apply(layers.create("S", BASE), "S", batch(set(0, "end", "2027-01-19T00:00")));
        assertThat(statuses(after, "S")).startsWith("requested");
        assertThat(statuses(after, BASE)).startsWith("Approved");
    }

    @Test
    void anApprovalInAParentDoesNotCoverAScenariosOtherDates() {
        Layers moved = layers.create("S", BASE).apply("S", batch(set(2, "end", "2027-01-19T00:00")));
        Layers after = Approvals.apply(moved, BASE, batch(set(2, "status", "approved")));
        assertThat(statuses(after, BASE).get(2)).isEqualTo("approved");
        assertThat(statuses(after, "S").get(2)).isEqualTo("requested");
    }

    private Edit set(int row, String column, String text) {
        return new Edit.SetCell(
                "outages", layers.tables(BASE).get("outages").rows().get(row).key(), column, text);
    }

    private static List<String> statuses(Layers layers, String scenario) {
        return column(layers.tables(scenario), "outages", "status");
    }
}
