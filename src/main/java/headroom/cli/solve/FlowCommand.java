package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.NetworkOptions;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.security.StepCase;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import headroom.result.StepReserves;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.NetworkResultFiles.TimedFlow;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.ReserveRequest;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves the AC power flow of each step. */
@Command(name = "flow")
public final class FlowCommand extends Subcommand {
    @Mixin
    private NetworkOptions options;

    @Option(names = "--reserve", paramLabel = "ID", descriptionKey = "flowReserve")
    private @Nullable String reserve;

    @Option(names = "--contingency", paramLabel = "ID")
    private String contingency = "";

    @Override
    public Integer call() {
        NetworkResultFiles files = options.files(terminal);
        NetworkRequest request = options.request(terminal);
        Study study = request.study();
        List<TimedFlow> flows = new ArrayList<>();
        Set<Message> warnings = new LinkedHashSet<>();
        int status = DONE;
        for (Map.Entry<Instant, Supplier<Optional<StepCase>>> step :
                cases(request).entrySet()) {
            String time = study.format(step.getKey());
            StepCase found = step.getValue().get().orElse(null);
            PowerFlow flow = found == null ? PowerFlow.diverged(PowerFlow.Island.NONE) : found.flowAfter(contingency);
            flows.add(new TimedFlow(step.getKey(), flow, found == null ? Map.of() : found.ratingsMva()));
            status = flow.converged() ? status : RULES_BROKEN;
            if (found == null) {
                terminal.print("security.at", time, Message.of("security.noDispatch", String.valueOf(reserve)));
            } else {
                warnings.addAll(found.warnings());
                terminal.print("security.at", time, summary(flow, found.findings(contingency, flow)));
            }
        }
        files.writeFlows(study, flows);
        warnings.forEach(terminal::warn);
        return status;
    }

    private static Message summary(PowerFlow flow, List<Finding> findings) {
        if (!flow.converged()) {
            return findings.get(0).message();
        }
        return findings.isEmpty()
                ? Message.of("security.flowSound", flow.lossMw())
                : Message.of(
                        "security.flowFindings",
                        flow.lossMw(),
                        findings.size(),
                        findings.get(0).message());
    }

    /** Each is built only when its turn comes. */
    private Map<Instant, Supplier<Optional<StepCase>>> cases(NetworkRequest request) {
        Map<Instant, Supplier<Optional<StepCase>>> cases = new LinkedHashMap<>();
        String id = reserve;
        if (id == null) {
            request.periods().forEach(period -> cases.put(period.start(), () -> Optional.of(request.stepCase(period))));
            return cases;
        }
        Study study = request.study();
        if (!study.reserves().containsKey(id)) {
            throw new UserException(
                    "security.noSuchReserve",
                    id,
                    String.join(", ", study.reserves().keySet()));
        }
        ReserveRequest margins = ReserveRequest.of(study)
                .withSteps(request.steps())
                .withPlan(request.plan())
                .withRestore(false);
        List<StepReserves> solved = options.source()
                .solve(
                        terminal,
                        "cli.steps",
                        request.steps().size(),
                        (solver, onStep) -> solver.reserves(margins, step -> onStep.run()));
        solved.forEach(step -> cases.put(step.start(), () -> request.stepCase(margins, step, id)));
        return cases;
    }
}
