package headroom.cli.solve;

import headroom.cli.console.ExitStatus;
import headroom.cli.console.StepNotices;
import headroom.cli.console.Terminal;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.GeodeAnswer;
import headroom.result.GeodeStep;
import headroom.result.Margin.MarginStatus;
import headroom.study.Period;
import headroom.study.Study;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Says how far GÉODE's answers lie from the true margins. */
final class GeodeReport {
    private GeodeReport() {}

    static int print(Terminal terminal, Study study, List<GeodeStep> steps) {
        StepNotices notices = new StepNotices();
        for (GeodeStep step : steps) {
            Stream<Message> unknown = step.answers().stream()
                    .map(GeodeAnswer::truth)
                    .filter(margin -> margin.status() == MarginStatus.UNKNOWN)
                    .flatMap(margin -> margin.notes().stream());
            Stream.concat(step.truth().doubts().stream(), unknown)
                    .forEach(warning -> notices.add(
                            warning.text(),
                            new Period(step.truth().start(), step.truth().end())));
        }
        notices.print(terminal, study);
        List<GeodeAnswer> all =
                steps.stream().flatMap(step -> step.answers().stream()).toList();
        for (String reserve : study.reserves().keySet()) {
            line(
                    terminal,
                    reserve,
                    all.stream()
                            .filter(answer -> answer.truth().reserve().equals(reserve))
                            .toList());
        }
        line(terminal, Messages.text("geode.all"), all);
        terminal.print(
                "geode.verdicts",
                count(all, answer -> answer.claimsEnough() && answer.truth().isShort()),
                count(
                        all,
                        answer -> answer.figures() != null
                                && !answer.claimsEnough()
                                && answer.truth().status() == MarginStatus.OK),
                count(all, answer -> answer.figures() == null));
        terminal.warn("geode.notMargins");
        return count(all, answer -> answer.truth().status() == MarginStatus.UNKNOWN) > 0
                ? ExitStatus.FAILED
                : ExitStatus.DONE;
    }

    private static void line(Terminal terminal, String name, List<GeodeAnswer> answers) {
        terminal.print(
                "geode.line",
                name,
                answers.size(),
                count(answers, GeodeAnswer::settled),
                count(answers, GeodeAnswer::holds),
                spread(answers, GeodeAnswer::unusedMw),
                spread(answers, GeodeAnswer::overpromisedMw));
    }

    private static String spread(List<GeodeAnswer> answers, ToDoubleFunction<GeodeAnswer> mw) {
        DoubleSummaryStatistics some =
                answers.stream().mapToDouble(mw).filter(each -> each > 0).summaryStatistics();
        return some.getCount() == 0
                ? Messages.text("geode.never")
                : Messages.text("geode.spread", some.getCount(), some.getAverage(), some.getMax());
    }

    private static long count(List<GeodeAnswer> answers, Predicate<GeodeAnswer> test) {
        return answers.stream().filter(test).count();
    }
}
