package headroom.risk;

import headroom.batch.BatchWork;
import headroom.message.UserException;
import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.read.StudyReader;
import headroom.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a sample needs, as text and numbers that can be sent to another machine. An item is a sample's index. Any thread. */
public final class RiskCase implements BatchWork<Integer, SampleOutcome> {
    private static final long serialVersionUID = 2;

    private final Tables tables;
    private final RiskQuestion question;
    private final double hourSeconds;
    private transient @Nullable SampleSpace space;

    /** @throws UserException if the study has errors, or no data for one of the days */
    public RiskCase(Tables tables, RiskQuestion question) {
        this(tables, question, OptionalDouble.empty());
    }

    /** @param hourSeconds how long the solves of one sampled hour may take; empty for the default */
    public RiskCase(Tables tables, RiskQuestion question, OptionalDouble hourSeconds) {
        this.hourSeconds = hourSeconds.orElse(MarginSolver.STEP_SECONDS);
        this.tables = tables;
        this.question = question;
        space();
    }

    @Override
    public Function<Integer, SampleOutcome> prepare(Budget budget) {
        return new RiskSampler(space(), () -> budget.atMost(hourSeconds))::sample;
    }

    public RiskQuestion question() {
        return question;
    }

    public List<Period> days() {
        return space().days;
    }

    public Optional<OutageWork> outage() {
        return space().outage;
    }

    Tables tables() {
        return tables;
    }

    synchronized SampleSpace space() {
        if (space == null) {
            space = new SampleSpace(StudyReader.read(tables).orThrow(), question);
        }
        return space;
    }
}
