package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.batch.BatchRunner;
import headroom.batch.BatchWork;
import headroom.cli.console.Subcommand;
import headroom.milp.Budget;
import headroom.run.solve.Job;
import headroom.run.solve.Solver;
import headroom.simulation.MockSimulator;
import headroom.simulation.RunOutcome;
import headroom.simulation.TwoAreas;
import headroom.simulation.adapter.AllowedCommands;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import headroom.simulation.campaign.SimulationRun;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private TwoAreas grid;
    private Console console = new Console();

    @BeforeEach
    void copySample(@TempDir Path folder) throws IOException {
        grid = new TwoAreas(folder);
    }

    private int simulate(Object... more) {
        console = new Console();
        Stream<Object> usual = Stream.of(
                "simulate", grid.study, "--cases", grid.cases, "--dynamics", TwoAreas.DYNAMICS, "--out", grid.out);
        return console.run(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private int allowAndSimulate() {
        return simulate("--allow", AllowedCommands.code(grid.campaign().command()));
    }

    @Test
    void aStudysCommandRunsOnlyOnceThatVeryCommandIsAllowed() throws IOException {
        grid.simulator("1400", 600);
        grid.list("contingency,transfer_mw", "WEST_FAULT,300");

        assertThat(simulate()).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(console.err()).contains(MockSimulator.class.getName(), "\"1400\"", "the starts; $HOME.txt");
        String code = console.err().strip().replaceFirst("(?s).*--allow ", "");
        assertThat(simulate("--allow", "yes")).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(grid.starts()).isEmpty();
        assertThat(grid.out).doesNotExist();

        assertThat(simulate("--allow", code)).as(console.err()).isZero();
        assertThat(simulate()).isZero();
        assertThat(grid.starts()).hasSize(1);

        grid.simulator("1401", 600);
        assertThat(simulate("--allow", code)).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(grid.starts()).hasSize(1);
    }

    /** The west exports what it produces, less its load and some 25 MW of losses: 1,300 - 900 - 25 is 375 MW. */
    @Test
    void theSearchBracketsEachLimitResumesAndFeedsTheFit() throws IOException {
        grid.simulator("1300", 600);
        assertThat(console.run(
                        "cases",
                        "--contingencies",
                        "WEST_FAULT",
                        "--parameter",
                        "load(WEST)=900,1000",
                        "--out",
                        grid.cases))
                .isZero();

        assertThat(allowAndSimulate()).as(console.err()).isZero();
        List<String> boundary = grid.output("boundary.csv");
        assertThat(boundary)
                .containsExactly(
                        "contingency,load(WEST),highest_stable_mw,lowest_unstable_mw,status",
                        "WEST_FAULT,900,350,400,bracketed",
                        "WEST_FAULT,1000,250,300,bracketed");
        assertThat(grid.starts()).hasSize(6);

        try (Stream<Path> files = Files.list(grid.out.resolve("runs"))) {
            Files.writeString(
                    files.filter(file -> file.toString().endsWith("_400.run"))
                            .findFirst()
                            .orElseThrow(),
                    "cut");
        }
        assertThat(simulate()).isZero();
        assertThat(grid.starts()).hasSize(7);
        assertThat(grid.output("boundary.csv")).isEqualTo(boundary);

        Console fit = new Console();
        assertThat(fit.run(
                        "limit", "--points", grid.out.resolve("points.csv"), "--next", grid.cases, "--next-count", 1))
                .isZero();
        assertThat(fit.out()).contains("load(WEST)", "admits 0 of 4");
        assertThat(simulate()).isZero();
        assertThat(grid.output("points.csv")).hasSize(1 + 6 + 1);

        grid.table("criteria", "id,seconds,step_seconds,max_angle_deg", "angle,2,0.1,30");
        assertThat(simulate()).isZero();
        assertThat(console.err()).contains("7 stored runs come from other inputs");
        assertThat(grid.output("points.csv")).hasSize(2).last().asString().endsWith(",no");
    }

    @Test
    void aCrashIsNoPointEvenWithStableCurvesAndIsTriedAgain() throws IOException {
        grid.simulator("crash", 600);
        grid.list("contingency,transfer_mw", "WEST_FAULT,300");

        assertThat(allowAndSimulate()).isEqualTo(Subcommand.FAILED);
        assertThat(console.err()).contains("status 7: No licence", "1 case is unfinished");
        assertThat(grid.output("points.csv")).containsExactly("contingency,transfer_mw,stable");
        String run = grid.output("runs.csv").get(1);
        assertThat(run).startsWith("WEST_FAULT,300,failed,");
        assertThat(grid.output(run.replaceFirst(".*,", "") + "/events.csv"))
                .containsExactly(
                        "seconds,event,bus,to_bus,id,reactance_pu",
                        "0.5,fault,7,,,0.0001",
                        "0.6,clear,7,,,",
                        "0.6,trip_branch,7,8,1,");

        simulate();
        assertThat(grid.starts()).hasSize(2);
    }

    @Test
    void aTimeOutIsNoPointAndAPowerFlowThatDoesNotSolveIsNeverStable() throws IOException {
        grid.simulator("hang", 0.05);
        grid.list(
                "contingency,when,transfer_mw",
                "WEST_FAULT,,300",
                "WEST_FAULT,B7_B8_2 B8_B9_2,500",
                "LINE,B7_B8_1,250");
        Files.writeString(grid.study.resolve("disturbances.csv"), "LINE,trip,B7_B8_1,1,\n", StandardOpenOption.APPEND);

        assertThat(allowAndSimulate()).isEqualTo(Subcommand.FAILED);
        assertThat(grid.output("runs.csv").stream().map(line -> line.split(",", -1)[3]))
                .containsExactly("outcome", "timed_out", "diverged", "impossible");
        assertThat(grid.output("points.csv"))
                .containsExactly("contingency,when,transfer_mw,stable", "WEST_FAULT,B7_B8_2 B8_B9_2,500,no");
    }

    @Test
    void stopKillsTheSimulatorsChildrenAndStoresNoRun(@TempDir Path data) throws IOException, InterruptedException {
        grid.simulator("hang", 600);
        grid.list("contingency", "WEST_FAULT");
        Campaign campaign = grid.campaign();
        AllowedCommands allowed = new AllowedCommands(data);
        try (Solver solver = new Solver(1)) {
            assertThatThrownBy(solver.simulations(campaign, allowed, run -> {})::await)
                    .hasMessageContaining("--allow");
            allowed.allow(campaign.command());
            Job<Optional<CampaignResults>> job = solver.simulations(campaign, allowed, run -> {});
            while (grid.starts().isEmpty() && !job.result().isDone()) {
                Thread.sleep(20);
            }
            ProcessHandle child =
                    ProcessHandle.of(Long.parseLong(grid.starts().get(0))).orElseThrow();
            job.stop();

            assertThat(job.await().orElseThrow().runs()).isEmpty();
            // A killed process has no command, though it may stay listed until something waits for it.
            for (int tries = 0; tries < 1000 && child.info().command().isPresent(); tries++) {
                Thread.sleep(20);
            }
            assertThat(child.info().command()).isEmpty();
        }
        assertThat(grid.output("boundary.csv")).endsWith("WEST_FAULT,,,unfinished");
    }

    @Test
    void theWorkAndItsResultsCanCrossToAnotherMachine(@TempDir Path data) throws IOException {
        grid.simulator("1400", 600);
        grid.list("Contingency,n(southwest),Transfer (MW)", "WEST_FAULT,2,300", "WEST_FAULT,3,300");
        Campaign campaign = grid.campaign();
        AllowedCommands allowed = new AllowedCommands(data);
        allowed.allow(campaign.command());
        BatchRunner copying = new BatchRunner() {
            @Override
            public <I extends Serializable, O extends Serializable> void run(
                    BatchWork<I, O> work, List<I> items, BiConsumer<I, O> onResult) {
                Function<I, O> far = SerializationUtils.roundtrip(work).prepare(Budget.unlimited());
                items.forEach(item -> onResult.accept(
                        item, SerializationUtils.roundtrip(far.apply(SerializationUtils.roundtrip(item)))));
            }

            @Override
            public boolean isStopped() {
                return false;
            }
        };

        assertThat(campaign.run(copying, allowed, run -> {}).runs().map(SimulationRun::outcome))
                .containsExactly(RunOutcome.STABLE, RunOutcome.IMPOSSIBLE);
    }

    @Test
    void badInputIsNamedBeforeAnythingRuns() throws IOException {
        grid.simulator("1300", 600);
        grid.list("contingency,when,N(SOUTHWEST)", "NOPE,,1", "WEST_FAULT,B99,1", "WEST_FAULT,,1.5");
        assertThat(simulate()).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(console.err())
                .contains(
                        "row 2", "has no \"NOPE\"", "row 3", "\"B99\" is no equipment", "row 4", "1.5 is not a whole");

        grid.list("contingency,wind", "WEST_FAULT,5");
        assertThat(simulate()).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(console.err()).contains("column wind: a case cannot set this");

        grid.list("contingency", "WEST_FAULT");
        Files.writeString(Files.createDirectories(grid.out).resolve("points.csv"), "mine");
        assertThat(simulate()).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(grid.output("points.csv")).containsExactly("mine");

        grid.table(
                "disturbances",
                "contingency,event,element,start_seconds,end_seconds",
                "A,fault,B7_B8_1,1,0.1",
                "A,trip,G1_1,0,");
        grid.table(
                "simulators",
                "id,kind,program,arguments",
                "S,command,sim,safe\u202eevil",
                "T,command,sim," + "a ".repeat(17));
        assertThat(simulate()).isEqualTo(Subcommand.BAD_INPUT);
        assertThat(console.err())
                .contains(
                        "a fault lies at a bus",
                        "must be above start_seconds",
                        "0 is not above 0",
                        "invisible",
                        "at most 16 arguments");
    }
}
