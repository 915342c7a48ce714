package headroom.outage.desk;

import static headroom.outage.DeskSketch.hours;
import static headroom.outage.DeskSketch.solve;
import static headroom.table.Sketch.at;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.Message;
import headroom.outage.OutageAssessment;
import headroom.run.files.StudyFiles;
import headroom.run.session.DecisionLog;
import headroom.run.session.StudySession;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecisionsTest {
    @TempDir
    Path folder;

    private StudySession session;

    @BeforeEach
    void open() {
        Tables tables = hours(10, 20, 60, 40)
                .add("requests", "id,ticket,equipment,hours,preferred", "ONE,T-1,A1,2,@1", "TWO,T-2,A2,1,@2")
                .add("outages", "id,equipment,kind,start,end,status", "ROW,A3,out,@0,@1,requested")
                .tables();
        StudyFiles.write(Layers.of(tables), folder.resolve("none"), folder.resolve("a.headroom"));
        session = StudySession.open(folder.resolve("a.headroom"));
    }

    @AfterEach
    void close() {
        session.close();
    }

    @Test
    void aRequestGoesThroughItsLifeWithActualTimes() {
        assertThatThrownBy(() -> decide(BASE, RequestStatus.STARTED, "ONE"))
                .hasMessageContaining("cannot become started");
        assertThatThrownBy(() -> decide(BASE, RequestStatus.STUDIED, "ROW")).hasMessageContaining("a row of outages");

        decide(BASE, RequestStatus.APPROVED, "ONE", "ROW");
        decide(BASE, new Decision(RequestStatus.STARTED, "desk", at(0), "", at(1.5)), List.of(), "ONE");
        Decision early = new Decision(RequestStatus.ENDED, "desk", at(1), "", null);
        assertThatThrownBy(() -> decide(BASE, early, List.of(), "ONE")).hasMessageContaining("before its start");
        decide(BASE, early.happenedAt(at(4)), List.of(), "ONE");

        assertThat(work(BASE, "ONE").periods()).containsExactly(new Period(at(1.5), at(4)));
        assertThat(log())
                .containsExactly(
                        "ROW decided requested>approved",
                        "ONE decided requested>approved",
                        "ONE decided approved>started",
                        "ONE decided started>ended");
    }

    @Test
    void aDecisionKeepsItsAssessmentAndSaysIfThatWasOutdatedOrMissing() {
        Study study = session.outcome(BASE).orThrow();
        List<OutageWork> both = List.of(work(BASE, "ONE"), work(BASE, "TWO"));
        List<OutageAssessment> together = solve(solver -> Decisions.assessTogether(study, both, List.of(), solver));
        Decision approval = new Decision(RequestStatus.APPROVED, "desk", at(0), "Urgent", null);

        decide(BASE, approval, together, "ONE", "TWO");
        session.undo();
        decide(BASE, approval, together, "ONE", "ROW");

        assertThat(DecisionLog.entries(session.tables(BASE)))
                .filteredOn(entry -> entry.basis().isPresent())
                .extracting(entry -> Stream.of("outage", "by", "reason", "assessment", "margin_mw", "without_mw")
                        .map(entry.row()::get)
                        .collect(Collectors.joining(",")))
                .containsExactly(
                        "ONE,desk,Urgent,current,-10,90",
                        "TWO,desk,Urgent,current,-10,90",
                        "ROW,desk,Urgent,none,,",
                        "ONE,desk,Urgent,outdated,-10,90");
    }

    @Test
    void anUndoATypedStatusAMoveAndADeletionAreAllEntered() {
        decide(BASE, RequestStatus.APPROVED, "ONE");
        session.undo();
        session.redo();
        set("ONE", "hours", "3");
        set("TWO", "hours", "2");
        set("ONE", "status", "Approved");
        session.rename(BASE, "requests", "ONE", "UNO");
        session.apply(
                BASE,
                Batch.of(
                        Message.of("desk.noEntries"),
                        new Edit.DeleteRow("requests", work(BASE, "UNO").place().rowKey())));

        assertThat(log())
                .containsExactly(
                        "ONE decided requested>approved",
                        "ONE undone approved>requested",
                        "ONE redone requested>approved",
                        "ONE edited approved>requested",
                        "ONE edited requested>approved",
                        "UNO edited approved>approved",
                        "UNO deleted approved>");
        assertThat(DecisionLog.entries(session.tables(BASE), "UNO")).hasSize(7);
        assertThat(DecisionLog.irregularities(session.snapshot().layers())).isEmpty();
        assertThatThrownBy(() ->
                        session.apply(BASE, Batch.of(Message.of("desk.noEntries"), new Edit.DeleteRow("decisions", 1))))
                .hasMessageContaining("cannot be edited");
    }

    @Test
    void aDeletedScenarioLeavesItsDecisionsAndTheLogSurvivesEveryForm() {
        session.createScenario("S", BASE);
        session.createScenario("CHILD", "S");
        decide("S", new Decision(RequestStatus.REJECTED, "=1+1", at(0), "Trop tôt,\n\"non\"", null), List.of(), "TWO");
        session.deleteScenario("CHILD");
        session.deleteScenario("S");

        assertThat(log())
                .containsExactly("STWO decided requested>rejected", "STWO scenario_deleted rejected>requested");
        Path from = session.path();
        for (String name : List.of("b.xlsx", "c", "d.headroom")) {
            StudyFiles.convert(StudyFiles.read(from).layers(), from, folder.resolve(name));
            from = folder.resolve(name);
        }
        Layers converted = StudyFiles.read(from).layers();
        assertThat(converted.base().get("decisions").rows())
                .extracting(Row::cells)
                .isEqualTo(session.tables(BASE).get("decisions").rows().stream()
                        .map(Row::cells)
                        .toList());

        Layers tampered = converted.apply(
                BASE,
                Batch.of(
                        Message.of("desk.noEntries"),
                        new Edit.DeleteRow(
                                "decisions",
                                converted.base().get("decisions").rows().get(0).key())));
        assertThat(DecisionLog.irregularities(tampered))
                .singleElement()
                .asString()
                .contains("Entry 1");
    }

    private OutageWork work(String scenario, String name) {
        return OutageWork.named(session.outcome(scenario).orThrow(), name);
    }

    private void set(String name, String column, String text) {
        Edit edit = new Edit.SetCell("requests", work(BASE, name).place().rowKey(), column, text);
        session.apply(BASE, Batch.of(Message.of("desk.noEntries"), edit));
    }

    private void decide(String scenario, RequestStatus status, String... names) {
        decide(scenario, Decision.now(status, ""), List.of(), names);
    }

    private void decide(String scenario, Decision decision, List<OutageAssessment> assessments, String... names) {
        List<OutageWork> works =
                Stream.of(names).map(name -> work(scenario, name)).toList();
        session.apply(scenario, Decisions.decide(session.outcome(scenario).orThrow(), works, decision, assessments));
    }

    /** As the file holds it. */
    private List<String> log() {
        return DecisionLog.entries(StudyFiles.read(session.path()).layers().base()).stream()
                .map(entry -> entry.scenario() + entry.outage() + " "
                        + entry.row().get("event") + " " + entry.oldStatus() + ">" + entry.newStatus())
                .toList();
    }
}
