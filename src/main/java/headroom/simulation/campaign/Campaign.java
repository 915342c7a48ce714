package headroom.simulation.campaign;

import static java.util.Objects.requireNonNull;

import headroom.batch.BatchRunner;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.simulation.DynamicData;
import headroom.simulation.SwingCurves;
import headroom.simulation.adapter.AllowedCommands;
import headroom.simulation.adapter.SimulatorCommand;
import headroom.simulation.campaign.SimulationWork.CaseAtTransfer;
import headroom.simulation.prepare.CasePreparation;
import headroom.simulation.prepare.PreparedCase;
import headroom.simulation.prepare.SimulationCase;
import headroom.study.step.Fingerprint;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A list of cases, with the stored runs that still stand for it. It runs in rounds: each round simulates the next
 * transfer of every case that has one, all in parallel. Any thread may read it while one runs it.
 */
public final class Campaign {
    private final CaseFile list;
    private final SimulationWork work;
    private final RunStore store;
    private final String sharedInputs;
    private final Map<SimulationCase, String> inputs = new HashMap<>();
    private final Map<SimulationCase, CaseResult> known = new LinkedHashMap<>();
    private int outdatedRuns;

    /** It reads the folder, and neither writes nor runs anything. */
    public Campaign(
            CasePreparation preparation, CaseFile list, DynamicData dynamics, SimulatorCommand command, Path folder) {
        this.list = list;
        work = new SimulationWork(preparation.model(), dynamics, command);
        store = new RunStore(folder);
        sharedInputs = new Fingerprint()
                .add(preparation.model().fingerprint())
                .add(dynamics.text())
                .add(command.version())
                .text();
        for (ListedCase asked : list.cases()) {
            inputs.put(asked.prepared().listed(), hash(asked.prepared()));
            known.put(asked.prepared().listed(), new CaseResult(asked, preparation.transfer(), List.of()));
        }
        store.read().forEach(run -> takeStored(run, preparation));
    }

    public SimulatorCommand command() {
        return work.command();
    }

    public List<Message> warnings() {
        Stream<Message> outdated =
                outdatedRuns == 0 ? Stream.empty() : Stream.of(Message.of("simulation.outdated", outdatedRuns));
        return Stream.concat(list.warnings().stream(), outdated).toList();
    }

    public synchronized CampaignResults results() {
        return new CampaignResults(List.copyOf(known.values()));
    }

    /** At most, unless the simulator fails. */
    public int runsLeft() {
        return listed().mapToInt(CaseResult::runsLeft).sum();
    }

    public SwingCurves curves(SimulationRun run) {
        return store.curves(run);
    }

    /** The reason for a run's outcome, with the folder that has the simulator's files if they were kept. */
    public Message explain(SimulationRun run) {
        Message reason = run.verdict().reason();
        return store.evidence(run)
                .map(folder -> Message.of("simulation.seeFiles", reason, folder))
                .orElse(reason);
    }

    public Path pointsFile() {
        return store.file(CampaignResults.POINTS);
    }

    /** Writes the tables of what is known now, and gives the file of points. */
    public Path writeFiles() {
        store.write(results());
        return pointsFile();
    }

    /** @throws UserException that shows the command, if the study chose it and the user has not allowed it */
    public void requireAllowed(AllowedCommands allowed) {
        if (!allowed.allows(command())) {
            throw new UserException("simulation.notAllowed", command().text(), AllowedCommands.code(command()));
        }
    }

    /**
     * Makes the runs that are left, and tries again those that failed before. It writes its files after a stop too.
     *
     * @param onRun told of each run once it is stored, one call at a time
     * @throws UserException if the user has not allowed the command
     */
    public CampaignResults run(BatchRunner runner, AllowedCommands allowed, Consumer<SimulationRun> onRun) {
        requireAllowed(allowed);
        listed().forEach(this::forgetFailures);
        for (List<CaseAtTransfer> round = nextRound(); !round.isEmpty() && !runner.isStopped(); round = nextRound()) {
            // After a kill, the folder must not go on showing the points of other inputs.
            writeFiles();
            runner.run(work, round, (item, output) -> {
                SimulationCase listed = item.prepared().listed();
                SimulationRun run = new SimulationRun(
                        requireNonNull(inputs.get(listed)),
                        listed,
                        resultOf(listed).asked().searched(),
                        item.transferMw(),
                        output.verdict());
                store.add(run, output);
                put(resultOf(listed).with(run));
                onRun.accept(run);
            });
        }
        writeFiles();
        return results();
    }

    private List<CaseAtTransfer> nextRound() {
        return listed().flatMap(each -> each.nextMw().stream()
                        .map(mw -> new CaseAtTransfer(each.asked().prepared(), mw)))
                .toList();
    }

    private Stream<CaseResult> listed() {
        return list.cases().stream().map(asked -> resultOf(asked.prepared().listed()));
    }

    private void forgetFailures(CaseResult result) {
        Map<Boolean, List<SimulationRun>> failed = result.runs().stream()
                .collect(Collectors.partitioningBy(run -> run.outcome().isFailure()));
        requireNonNull(failed.get(true)).forEach(store::remove);
        put(new CaseResult(result.asked(), result.transfer(), requireNonNull(failed.get(false))));
    }

    /** A run of an earlier list counts too, if the study still makes the same of its case. */
    private void takeStored(SimulationRun run, CasePreparation preparation) {
        SimulationCase listed = run.listed();
        CaseResult before = known.get(listed);
        try {
            PreparedCase prepared = before == null
                    ? preparation.prepare(listed)
                    : before.asked().prepared();
            Set<String> parameters =
                    list.cases().get(0).prepared().listed().parameters().keySet();
            if (listed.parameters().keySet().equals(parameters)
                    && run.inputs().equals(inputs.computeIfAbsent(listed, any -> hash(prepared)))) {
                ListedCase asked = new ListedCase(prepared, run.searched(), Set.of());
                put(new CaseResult(
                                before == null ? asked : before.asked().and(asked),
                                preparation.transfer(),
                                before == null ? List.of() : before.runs())
                        .with(run));
            } else {
                outdatedRuns++;
            }
        } catch (UserException noLongerInTheStudy) {
            outdatedRuns++;
        }
    }

    private String hash(PreparedCase prepared) {
        return prepared.addTo(new Fingerprint().add(sharedInputs)).text();
    }

    private synchronized CaseResult resultOf(SimulationCase listed) {
        return requireNonNull(known.get(listed));
    }

    private synchronized void put(CaseResult result) {
        known.put(result.listed(), result);
    }
}
