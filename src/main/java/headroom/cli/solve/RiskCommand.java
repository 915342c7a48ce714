package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.SparkOption;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.risk.BadSample;
import headroom.risk.Estimate;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.risk.SampleScenario;
import headroom.run.export.ResultFiles;
import headroom.run.export.RiskFiles;
import headroom.run.files.StudyFiles;
import headroom.run.solve.Job;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Samples weather years and forced outages. */
@Command(name = "risk")
public final class RiskCommand extends Subcommand {

    @Mixin
    private StudyOptions options;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--from", paramLabel = "TIME", descriptionKey = "riskFrom")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", descriptionKey = "riskTo")
    private @Nullable String to;

    @Option(names = "--samples", paramLabel = "N")
    private @Nullable Integer samples;

    @Option(names = "--until", paramLabel = "SHARE", descriptionKey = "riskUntil")
    private @Nullable String until;

    @Option(names = "--target-lole", paramLabel = "DAYS")
    private double targetDays = RiskGoal.DEFAULT_TARGET_DAYS;

    @Option(names = "--percentile-samples", paramLabel = "N")
    private @Nullable Integer percentileSamples;

    @Option(names = "--save-worst", paramLabel = "STUDY")
    private @Nullable Path worstStudy;

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "riskSeed")
    private long seed = 1;

    @Option(names = "--outage", paramLabel = "ID", descriptionKey = "riskOutage")
    private @Nullable String id;

    @Option(names = "--forced-outage-rate", paramLabel = "SHARE")
    private double rate;

    @Option(names = "--repair-hours", paramLabel = "N")
    private double repairHours = 48;

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    @Mixin
    private SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        RiskGoal goal = goal();
        if (percentileSamples != null && percentileSamples != 0) {
            OptionValues.requirePositive("--percentile-samples", percentileSamples);
        }
        OptionValues.requirePositive("--repair-hours", repairHours);
        if (!(rate >= 0 && rate < 1)) {
            throw new UserException("planning.badRate", rate);
        }
        if (worstStudy != null) {
            StudyFiles.refuseOtherWorkbook(worstStudy);
            if (Files.exists(worstStudy)) {
                throw new UserException("store.exists", worstStudy);
            }
        }
        ResultFiles files = ResultFiles.inFolder(options.out(), mark.finishCsv(terminal));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        Optional<Outage> outage = Optional.ofNullable(id).map(opened::outage);
        Period whole = outage.flatMap(part -> OutageWork.of(study, part).span()).orElse(study.span());
        Period asked = OptionValues.period(study, from, to, whole);
        Planning.Reliability fallback = new Planning.Reliability(rate, repairHours);
        RiskQuestion question = RiskQuestion.of(asked, study.timeZone(), seed, outage, fallback)
                .withPercentileSamples(percentileSamples);
        RiskCase riskCase = new RiskCase(opened.tables(), question, stepLimit.seconds());
        try (Interruption interruption = new Interruption(terminal)) {
            BiFunction<Solver, Runnable, Job<Optional<RiskResult>>> sampling = (solver, onSample) ->
                    interruption.stopping(spark.on(solver, terminal).risk(riskCase, goal, onSample));
            RiskResult result = options.solve(terminal, "risk.samples", goal.samples(), sampling)
                    .orElseThrow(() -> new UserException("risk.noSample"));
            RiskFiles.write(files, study, result);
            report(study, result);
            if (worstStudy != null) {
                saveWorst(opened.tables(), result, worstStudy);
            }
            return result.counts().unknownHours() > 0 ? FAILED : DONE;
        }
    }

    private RiskGoal goal() {
        int usual = until == null ? RiskGoal.DEFAULT_SAMPLES : RiskGoal.DEFAULT_SAMPLES_UNTIL;
        double precision = until == null ? 0 : RiskGoal.requirePrecision(share(until));
        return new RiskGoal(samples == null ? usual : samples, precision, targetDays);
    }

    /** Written as 0.05 or 5%. */
    private static double share(String text) {
        try {
            return text.endsWith("%")
                    ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100
                    : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new UserException("risk.badShare", text);
        }
    }

    private void report(Study study, RiskResult result) {
        result.findings().forEach(finding -> terminal.printLine(finding.text()));
        RiskResult.Day worst = result.riskiest();
        Estimate chance = worst.with().deficitChance();
        String day = study.format(worst.period().start());
        terminal.print("risk.worst", day, 100 * chance.value(), 100 * chance.low(), 100 * chance.high());
        terminal.printLine(result.speed().text());
        result.caveats().forEach(terminal::warn);
    }

    private void saveWorst(Tables tables, RiskResult result, Path to) {
        if (result.badSamples().isEmpty()) {
            terminal.warn(Message.of("risk.noWorst", to.toString()));
            return;
        }
        BadSample worst = result.badSamples().get(0);
        AtomicLong keys = new AtomicLong(Layers.of(tables).highestKey());
        Tables edited = SampleScenario.of(result.riskCase(), worst, keys::incrementAndGet)
                .applyTo(tables);
        StudyFiles.write(Layers.of(edited), options.path(), to);
        terminal.print("risk.savedWorst", worst.number(), to.toString());
    }
}
