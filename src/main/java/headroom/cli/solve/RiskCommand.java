package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.message.UserException;
import headroom.risk.Estimate;
import headroom.risk.RiskCase;
import headroom.risk.RiskResult;
import headroom.run.export.ResultFiles;
import headroom.run.solve.Job;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private int samples = RiskCase.DEFAULT_SAMPLES;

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

    @Override
    public Integer call() {
        RiskCase.requireSamples(samples);
        OptionValues.requirePositive("--repair-hours", repairHours);
        if (!(rate >= 0 && rate < 1)) {
            throw new UserException("planning.badRate", rate);
        }
        ResultFiles files = ResultFiles.inFolder(options.out(), mark.finishCsv(terminal));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        Optional<Outage> outage = Optional.ofNullable(id).map(opened::outage);
        Period whole = outage.map(Outage::period).orElse(study.span());
        Period asked = OptionValues.period(study, from, to, whole);
        Planning.Reliability fallback = new Planning.Reliability(rate, repairHours);
        RiskCase.RiskQuestion question = RiskCase.RiskQuestion.of(asked, study.timeZone(), seed, outage, fallback);
        RiskCase riskCase = new RiskCase(opened.tables(), question, stepLimit.seconds());
        long days = (long) samples * riskCase.days().size();
        try (Interruption interruption = new Interruption(terminal)) {
            BiFunction<Solver, Runnable, Job<Optional<RiskResult>>> sampling =
                    (solver, onDay) -> interruption.stopping(solver.risk(riskCase, samples, onDay));
            RiskResult result = options.solve(terminal, "risk.days", days, sampling)
                    .orElseThrow(() -> new UserException("risk.noSample"));
            report(study, files, result);
            return result.unverified() > 0 ? FAILED : DONE;
        }
    }

    private void report(Study study, ResultFiles files, RiskResult result) {
        boolean paired = result.riskCase().outage().isPresent();
        List<String> names = new ArrayList<>(List.of("chance"));
        RiskResult.PERCENTILES.forEach(percent -> names.add("p" + percent + "_mw"));
        if (paired) {
            List.copyOf(names).forEach(name -> names.add("with_" + name));
            names.add("chance_change");
        }
        String header = names.stream()
                .map(name -> name + "," + name + "_low," + name + "_high")
                .collect(Collectors.joining(",", "time,samples,", ""));
        files.writeTable(study, "risk", header, result.days().stream().map(day -> {
            List<Object> row = new ArrayList<>(List.of(day.period().start(), result.samples()));
            Consumer<Estimate> add = each -> row.addAll(List.of(each.value(), each.low(), each.high()));
            estimates(day.without()).forEach(add);
            if (paired) {
                estimates(day.with()).forEach(add);
                add.accept(day.change());
            }
            return row;
        }));
        RiskResult.Day worst = result.riskiest();
        Estimate chance = worst.with().deficitChance();
        String day = study.format(worst.period().start());
        terminal.print("risk.worst", day, 100 * chance.value(), 100 * chance.low(), 100 * chance.high());
        terminal.printLine(result.speed().text());
        result.caveats().forEach(terminal::warn);
    }

    private static Stream<Estimate> estimates(RiskResult.Odds odds) {
        return Stream.concat(Stream.of(odds.deficitChance()), odds.marginMw().stream());
    }
}
