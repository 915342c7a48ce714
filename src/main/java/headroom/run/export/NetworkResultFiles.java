package headroom.run.export;

import headroom.message.Message;
import headroom.network.security.OverloadLimit;
import headroom.result.PowerFlow;
import headroom.result.StepSecurity;
import headroom.run.solve.SecurePlan;
import headroom.study.Study;
import headroom.table.Tables;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes power flows and findings as the command line's files. One thread. */
public final class NetworkResultFiles {
    /** One period's power flow, with each branch's normal rating. */
    public record TimedFlow(Instant time, PowerFlow flow, Map<String, Double> ratingsMva) {}

    private final ResultFiles files;

    public NetworkResultFiles(ResultFiles files) {
        this.files = files;
    }

    /** What is out or cut off, and everything in a case with no solution, has empty cells. */
    public void writeFlows(Study study, List<TimedFlow> flows) {
        PowerFlow.BusVoltage dead = new PowerFlow.BusVoltage(Double.NaN, Double.NaN);
        PowerFlow.BranchFlow open = new PowerFlow.BranchFlow(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        files.writeTable(
                study,
                "buses",
                "time,bus,v_pu,angle_deg",
                flows.stream()
                        .flatMap(each -> study.network().buses().stream().map(bus -> {
                            PowerFlow.BusVoltage voltage = each.flow.buses().getOrDefault(bus.id(), dead);
                            return List.of(each.time, bus.id(), voltage.pu(), voltage.angleDeg());
                        })));
        files.writeTable(
                study,
                "branches",
                "time,branch,mw,mvar,loss_mw,loading",
                flows.stream()
                        .flatMap(each -> study.network().branches().stream().map(branch -> {
                            PowerFlow.BranchFlow flow = each.flow.branches().getOrDefault(branch.id(), open);
                            double loading = flow.mva() / each.ratingsMva.getOrDefault(branch.id(), Double.NaN);
                            return List.of(
                                    each.time, branch.id(), flow.fromMw(), flow.fromMvar(), flow.lossMw(), loading);
                        })));
    }

    /** With {@code security.csv}, which tells a step that is secure from one that was not judged. */
    public void writeFindings(Study study, List<StepSecurity> steps) {
        files.writeTable(
                study,
                "findings",
                "time,contingency,element,kind,value,limit",
                steps.stream()
                        .flatMap(step -> step.findings().stream().map(finding -> {
                            boolean measured = !finding.element().isEmpty();
                            return List.of(
                                    step.start(),
                                    finding.contingency(),
                                    finding.element(),
                                    finding.kind(),
                                    measured ? finding.value() : Double.NaN,
                                    measured ? finding.limit() : Double.NaN);
                        })));
        files.writeTable(
                study,
                "security",
                "time,end,secure,dispatch,contingencies,solved,worst,warnings",
                steps.stream()
                        .map(step -> List.of(
                                step.start(),
                                step.end(),
                                step.isSecure(),
                                step.basis(),
                                step.contingencies(),
                                step.solved(),
                                step.worst()
                                        .map(finding -> finding.message().inEnglish())
                                        .orElse(""),
                                step.warnings().stream().map(Message::inEnglish).collect(Collectors.joining(" ")))));
    }

    /** @param tables the study's own, without the limits */
    public void writeSecurePlan(Tables tables, SecurePlan plan) {
        List<String> ids = OverloadLimit.ids(tables, plan.limits());
        List<String> columns = List.of("id", "quantity", "sense", "expression", "when");
        files.writeTable(
                plan.study(),
                "new_limits",
                String.join(",", columns),
                IntStream.range(0, ids.size())
                        .mapToObj(i -> columns.stream()
                                .map(plan.limits().get(i).cells(ids.get(i))::get)
                                .toList()));
        files.writeTable(
                plan.study(),
                "unresolved",
                "time,contingency,element,kind,reason",
                plan.left().stream()
                        .map(left -> List.of(
                                left.time(),
                                left.finding().contingency(),
                                left.finding().element(),
                                left.finding().kind(),
                                left.reason())));
        writeFindings(plan.study(), plan.security());
    }
}
