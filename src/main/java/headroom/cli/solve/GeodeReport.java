package headroom.cli.solve;

import headroom.cli.console.StepNotices;
import headroom.cli.console.Subcommand;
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
            Period period = new Period(step.truth().start(), step.truth().end());
            Stream.concat(step.truth().doubts().stream(), unknown).forEach(note -> notices.add(note.text(), period));
        }
        notices.print(terminal, study);
        List<GeodeAnswer> all =
                steps.stream().flatMap(step -> step.answers().stream()).toList();
        for (String reserve : study.reserves().keySet()) {
            Stream<GeodeAnswer> own =
                    all.stream().filter(answer -> answer.truth().reserve().equals(reserve));
            line(terminal, reserve, own.toList());
        }
        line(terminal, Messages.text("geode.all"), all);
        long missed = count(all, each -> each.claimsEnough() && each.truth().isShort());
        Predicate<GeodeAnswer> claimsDeficit = each -> each.figures() != null && !each.claimsEnough();
        long invented = count(all, claimsDeficit.and(each -> each.truth().status() == MarginStatus.OK));
        terminal.print("geode.verdicts", missed, invented, count(all, each -> each.figures() == null));
        terminal.warn("geode.notMargins");
        long unknown = count(all, answer -> answer.truth().status() == MarginStatus.UNKNOWN);
        return unknown > 0 ? Subcommand.FAILED : Subcommand.DONE;
    }

    private static void line(Terminal terminal, String name, List<GeodeAnswer> answers) {
        String unused = spread(answers, GeodeAnswer::unusedMw);
        String overpromised = spread(answers, GeodeAnswer::overpromisedMw);
        long settled = count(answers, GeodeAnswer::settled);
        long valid = count(answers, GeodeAnswer::holds);
        terminal.print("geode.line", name, answers.size(), settled, valid, unused, overpromised);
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
