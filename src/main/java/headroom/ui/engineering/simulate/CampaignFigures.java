package headroom.ui.engineering.simulate;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.simulation.RunOutcome;
import headroom.simulation.SwingCurves;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import headroom.simulation.campaign.CaseResult;
import headroom.simulation.campaign.SimulationRun;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A campaign at one moment, with one of its cases and one of that case's runs. It is made off the FX thread.
 *
 * @param status what to say while nothing is running
 */
record CampaignFigures(Sheet cases, Sheet runs, XyFigure curves, StatusMessage status, boolean hasStablePoint) {
    enum SwingQuantity {
        ANGLES(SwingCurves::anglesDeg),
        FREQUENCIES(SwingCurves::frequenciesHz),
        VOLTAGES(SwingCurves::voltagesPu);

        @SuppressWarnings("ImmutableEnumChecker") // It is a getter.
        private final Function<SwingCurves, Map<String, double[]>> curves;

        SwingQuantity(Function<SwingCurves, Map<String, double[]>> curves) {
            this.curves = curves;
        }

        String label() {
            return text("simulation.curve." + name().toLowerCase(Locale.ROOT));
        }
    }

    static CampaignFigures none(StatusMessage status) {
        Sheet empty = new Sheet(text("simulation.casesTitle"), List.of(), List.of(), text("simulation.casesEmpty"));
        return new CampaignFigures(empty, Sheet.EMPTY, XyFigure.EMPTY, status, false);
    }

    /** An index below 0 stands for the first case, or for the case's highest stable run. */
    static CampaignFigures of(Campaign campaign, int caseIndex, int runIndex, SwingQuantity quantity) {
        CampaignResults results = campaign.results();
        CaseResult chosen = results.cases().get(caseIndex < results.cases().size() ? Math.max(0, caseIndex) : 0);
        Stream<SimulationRun> picked =
                runIndex < 0 ? Stream.empty() : chosen.runs().stream().skip(runIndex);
        Stream<SimulationRun> highest = chosen.runs().stream()
                .filter(run -> chosen.highestStableMw().equals(OptionalDouble.of(run.transferMw())));
        XyFigure curves = Stream.of(picked, highest, chosen.runs().stream())
                .flatMap(Function.identity())
                .findFirst()
                .map(run -> figure(run, campaign.curves(run), quantity))
                .orElse(XyFigure.EMPTY);
        boolean stable = results.points().stream().anyMatch(run -> run.outcome() == RunOutcome.STABLE);
        return new CampaignFigures(cases(results), runs(campaign, chosen), curves, status(campaign, results), stable);
    }

    private static StatusMessage status(Campaign campaign, CampaignResults results) {
        boolean begun = results.runs().findAny().isPresent();
        List<Message> doubts = new ArrayList<>(campaign.warnings());
        if (begun && !results.unfinished().isEmpty()) {
            doubts.add(
                    0, Message.of("simulation.unfinished", results.unfinished().size()));
        }
        Stream<String> said =
                Stream.of(begun ? results.summary().text() : text("simulation.ready", campaign.runsLeft()));
        Tone tone = doubts.isEmpty() ? (begun ? Tone.QUIET : Tone.INFO) : Tone.WARNING;
        return new StatusMessage(
                tone,
                Stream.concat(said, doubts.stream().limit(3).map(Message::text)).collect(Collectors.joining("\n")));
    }

    private static Sheet cases(CampaignResults results) {
        List<Heading> headings = List.of(
                Heading.words("simulation.case", 49),
                Heading.number("simulation.highest", 14),
                Heading.number("simulation.lowest", 16),
                Heading.words("simulation.state", 21));
        Stream<Line> lines = results.cases().stream()
                .map(each -> Line.of(
                        each.listed().label(),
                        cell(each.highestStableMw()),
                        cell(each.lowestUnsafeMw()),
                        text("simulation.state." + each.status().word())));
        return new Sheet(text("simulation.casesTitle"), headings, lines.toList(), "");
    }

    private static Sheet runs(Campaign campaign, CaseResult chosen) {
        List<Heading> headings = List.of(
                Heading.number("simulation.mw", 14),
                Heading.words("simulation.outcome", 20),
                Heading.words("simulation.reason", 66));
        Stream<Line> lines = chosen.runs().stream()
                .map(run -> Line.of(
                                run.transferMw(),
                                outcome(run),
                                campaign.explain(run).text())
                        .in(run.outcome().isFailure() ? Tone.DANGER : Tone.QUIET));
        return new Sheet(
                text("simulation.runsTitle", chosen.listed().label()),
                headings,
                lines.toList(),
                text("simulation.runsEmpty"));
    }

    private static XyFigure figure(SimulationRun run, SwingCurves swings, SwingQuantity quantity) {
        List<XyFigure.Curve> curves = new ArrayList<>();
        quantity.curves
                .apply(swings)
                .forEach((id, values) -> curves.add(new XyFigure.Curve(
                        id, XyFigure.CurveStyle.LINE, ChartColour.series(curves.size()), swings.seconds(), values)));
        String title = text("simulation.curvesTitle", run.listed().label(), run.transferMw(), outcome(run));
        return new XyFigure(title, text("simulation.seconds"), quantity.label(), curves);
    }

    private static String outcome(SimulationRun run) {
        return text("simulation.outcome." + run.outcome().word());
    }

    private static Object cell(OptionalDouble mw) {
        return mw.isPresent() ? (Object) mw.getAsDouble() : "";
    }
}
