package headroom.cli.option;

import headroom.cli.console.Terminal;
import headroom.message.UserException;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.run.export.ResultFiles;
import headroom.run.files.PlanFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.Formulation;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that solve a study's own steps have in common. */
public final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private StudyOptions source;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--to", paramLabel = "TIME")
    private @Nullable String to;

    @Option(names = "--formulation", paramLabel = "NAME")
    private FormulationName method = FormulationName.TUNED;

    @Option(names = "--store")
    private boolean store;

    /** GÉODE is no {@link Formulation}, since it gives no margin that a run could store or reuse. */
    private enum FormulationName {
        TUNED,
        PAPER,
        GEODE
    }

    /** A run whose input and output have been checked, so that no solving is wasted. */
    public record Prepared(
            Study study,
            String scenario,
            Tables tables,
            List<Period> steps,
            ResultFiles files,
            @Nullable StudySession session)
            implements AutoCloseable {
        /** An earlier plan, or none. */
        public List<PlanStep> plan(Terminal terminal, @Nullable Path source) {
            if (source == null) {
                return List.of();
            }
            List<PlanStep> plan = PlanFiles.read(source, study, scenario, terminal::warn);
            PlanFiles.olderEngineWarning(source, scenario).ifPresent(terminal::warn);
            return plan;
        }

        /** Does nothing unless the run is to be stored. */
        public void store(Consumer<StudySession> storing) {
            if (session != null) {
                session.refresh();
                storing.accept(session);
            }
        }

        @Override
        public void close() {
            if (session != null) {
                session.close();
            }
        }
    }

    /** @param ignoredCosts beyond those that the study ignores */
    public Prepared prepare(Terminal terminal, @Nullable String from, List<CostTerm> ignoredCosts) {
        if (isGeode() && (store || !command.name().equals("monitor"))) {
            throw new UserException(store ? "geode.notStored" : "geode.onlyMonitor");
        }
        ResultFiles files = new ResultFiles(source.out(), mark.finishCsv(terminal));
        StudyOptions.Opened opened = source.open(terminal, ignoredCosts);
        List<Period> steps = OptionValues.steps(opened.study(), from, to);
        long requests = OutageWork.all(opened.study()).stream()
                .filter(work -> work.isLive() && !work.counts() && work.overlaps(Period.span(steps)))
                .count();
        if (requests > 0) {
            terminal.say("planning.requestsLeftOut", requests);
        }
        return new Prepared(
                opened.study(),
                opened.scenario(),
                opened.tables(),
                steps,
                files,
                store ? source.writableSession() : null);
    }

    /** The whole command, for the run's record. */
    public String asTyped() {
        return OptionValues.asTyped(command);
    }

    public StudyOptions source() {
        return source;
    }

    public Formulation formulation() {
        return method == FormulationName.PAPER ? Formulation.PAPER : Formulation.TUNED;
    }

    public boolean isGeode() {
        return method == FormulationName.GEODE;
    }
}
