package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.network.diagram.AreaDiagram;
import headroom.network.diagram.AreaDiagram.BranchSymbol;
import headroom.network.diagram.AreaDiagram.PlacedBranch;
import headroom.network.diagram.AreaDiagram.PlacedBus;
import headroom.network.flow.NetworkContents;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingLimits;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import headroom.ui.chart.NetworkFigure;
import headroom.ui.chart.NetworkFigure.BranchLook;
import headroom.ui.chart.NetworkFigure.BusLook;
import headroom.ui.chart.NetworkFigure.DrawnBranch;
import headroom.ui.chart.NetworkFigure.DrawnBus;
import headroom.ui.figure.SecurityFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SheetColumns;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The diagram, the table and the sentence of one case. Any thread. */
final class FlowFigures {
    /** From this share of its rating, a branch is drawn as heavily loaded. The legend names it too. */
    private static final double HEAVY_LOADING = 0.8;

    private final CaseFlows flows;
    private final NetworkContents contents;
    private final OperatingCase operating;
    private final List<Finding> findings;
    private final Map<String, Finding> byElement = new HashMap<>();

    FlowFigures(CaseFlows flows) {
        this.flows = flows;
        contents = flows.step().model().contents();
        operating = flows.operating();
        findings = flows.findings();
        findings.forEach(found -> byElement.put(found.element(), found));
    }

    NetworkFigure diagram(AreaDiagram layout, String chosen, Formats formats) {
        Map<String, Double> generationMw = new HashMap<>();
        operating
                .running()
                .forEach((id, output) -> flows.busesOf(id).stream()
                        .filter(any -> !flows.trip().elements().contains(id))
                        .forEach(bus -> generationMw.merge(bus, output.mw(), Double::sum)));
        return new NetworkFigure(
                flows.title(formats),
                layout.buses().stream().map(bus -> drawn(bus, generationMw)).toList(),
                layout.branches().stream().map(this::drawn).toList(),
                chosen,
                flows.isOutdated());
    }

    StatusMessage status() {
        List<Finding> violations =
                findings.stream().filter(Finding::isViolation).toList();
        List<Message> warnings = flows.step().warnings();
        String doubt = warnings.isEmpty() ? "" : " " + warnings.get(0).text();
        if (violations.isEmpty()) {
            Tone tone = flows.isOutdated() ? Tone.OUTDATED : warnings.isEmpty() ? Tone.QUIET : Tone.WARNING;
            return new StatusMessage(
                    tone, text("security.flowSound", flows.after().lossMw()) + doubt);
        }
        String more = violations.size() > 1 ? " " + text("flows.moreViolations", violations.size() - 1) : "";
        return new StatusMessage(Tone.DANGER, violations.get(0).message().text() + more + doubt);
    }

    /** What the contingency takes out, and then the most loaded. */
    List<String> branchesInOrder() {
        PowerFlow known = flows.after().converged() ? flows.after() : flows.before();
        Function<String, Double> loading = id -> {
            double share = CaseFlows.loading(known, flows.allowed(), id);
            return Double.isNaN(share) ? -1 : share;
        };
        return flows.branches()
                .sorted(Comparator.comparing(
                                (String id) -> !flows.trip().elements().contains(id))
                        .thenComparing(loading, Comparator.reverseOrder())
                        .thenComparing(id -> id))
                .toList();
    }

    Sheet sheet(List<String> branches) {
        PowerFlow before = flows.before();
        PowerFlow after = flows.after();
        SheetColumns<String> columns = new SheetColumns<String>()
                .words("flows.branchName", 1.65, id -> id)
                .marked((line, id) -> line.in(byElement.containsKey(id) ? Tone.DANGER : Tone.QUIET));
        if (flows.hasContingency()) {
            columns.number("flows.mwBefore", 1.15, id -> CaseFlows.mw(before, id))
                    .number("flows.mwAfter", 1.1, this::mwOrState)
                    .number("flows.loadingBefore", 1, id -> 100 * CaseFlows.loading(before, flows.normal(), id))
                    .number("flows.loadingAfter", 1, id -> 100 * CaseFlows.loading(after, flows.allowed(), id));
        } else {
            columns.number("flows.mw", 1, this::mwOrState)
                    .number(
                            "flows.mvar",
                            0.8,
                            id -> CaseFlows.branch(after, id)
                                    .map(PowerFlow.BranchFlow::fromMvar)
                                    .orElse(Double.NaN))
                    .number("flows.rating", 1.4, id -> flows.normal().mva(id))
                    .number("flows.loading", 1.2, id -> 100 * CaseFlows.loading(after, flows.normal(), id));
        }
        return columns.sheet(text("flows.flows"), branches, "").outdatedIf(flows.isOutdated());
    }

    private Object mwOrState(String id) {
        NetworkContents.Ends ends = Objects.requireNonNull(contents.ends(id));
        BranchLook look = look(id, ends.from(), ends.to());
        return look == BranchLook.OUT || look == BranchLook.LOST || look == BranchLook.CUT_OFF
                ? text("flows.branch." + look)
                : (Object) CaseFlows.mw(flows.after(), id);
    }

    private BranchLook look(String id, String from, String to) {
        boolean open =
                contents.openBranches().containsKey(id) && !operating.closed().contains(id);
        if (open || Stream.of(id, from, to).anyMatch(operating.out()::contains)) {
            return BranchLook.OUT;
        }
        if (Stream.of(id, from, to).anyMatch(flows.trip().elements()::contains)) {
            return BranchLook.LOST;
        }
        if (isCutOff(from) || isCutOff(to)) {
            return BranchLook.CUT_OFF;
        }
        if (!flows.after().converged()) {
            return BranchLook.NO_FLOW;
        }
        double loading = CaseFlows.loading(flows.after(), flows.allowed(), id);
        if (Double.isNaN(loading)) {
            return BranchLook.UNRATED;
        }
        return byElement.containsKey(id)
                ? BranchLook.OVERLOADED
                : loading >= HEAVY_LOADING ? BranchLook.HEAVY : BranchLook.LIGHT;
    }

    private boolean isCutOff(String bus) {
        return flows.after().converged()
                ? !flows.after().buses().containsKey(bus)
                : flows.after().island().buses().contains(bus);
    }

    private DrawnBranch drawn(PlacedBranch place) {
        String id = place.id();
        BranchLook look = look(id, place.from(), place.to());
        boolean direct = place.symbol() == BranchSymbol.HVDC;
        double mw = direct && look == BranchLook.UNRATED
                ? operating.hvdcMw().getOrDefault(id, contents.hvdcMw().getOrDefault(id, Double.NaN))
                : CaseFlows.mw(flows.after(), id);
        double loading = CaseFlows.loading(flows.after(), flows.allowed(), id);
        String label = look == BranchLook.OVERLOADED
                ? SecurityFigures.size(Objects.requireNonNull(byElement.get(id)))
                : Double.isFinite(loading)
                        ? text("flows.percent", loading)
                        : Double.isFinite(mw) ? (direct ? text("chart.dc") + " " : "") + Formats.mw(Math.abs(mw)) : "";
        List<String> lines = new ArrayList<>(List.of(text("flows.ends", id, place.from(), place.to())));
        String state = direct && Double.isFinite(mw) ? Formats.mw(mw) : text("flows.branch." + look);
        String now = describe(flows.after(), flows.allowed(), id).orElse(state);
        Optional<String> before = describe(flows.before(), flows.normal(), id).filter(any -> flows.hasContingency());
        before.ifPresent(words -> lines.add(text("flows.wasBefore", words)));
        lines.add(before.isPresent() ? text("flows.isAfter", now) : now);
        return new DrawnBranch(place, look, mw, loading, label, String.join("\n", lines));
    }

    private static Optional<String> describe(PowerFlow flow, OperatingLimits limits, String id) {
        return CaseFlows.branch(flow, id).map(branch -> {
            String power = Formats.mw(branch.fromMw()) + ", " + Formats.quantity(branch.fromMvar(), "Mvar");
            return limits.mva().containsKey(id)
                    ? text("flows.ofRating", power, branch.mva() / limits.mva(id), Formats.number(limits.mva(id)))
                    : text("flows.noRating", power);
        });
    }

    private DrawnBus drawn(PlacedBus place, Map<String, Double> generationMw) {
        String id = place.id();
        Finding wrong = byElement.get(id);
        BusLook look;
        if (operating.out().contains(id) || flows.trip().elements().contains(id)) {
            look = BusLook.REMOVED;
        } else if (isCutOff(id)) {
            look = BusLook.DEAD;
        } else if (wrong != null) {
            look = wrong.value() < wrong.limit() ? BusLook.LOW_VOLTAGE : BusLook.HIGH_VOLTAGE;
        } else {
            look = place.continues()
                    ? BusLook.CONTINUING
                    : generationMw.containsKey(id) ? BusLook.GENERATING : BusLook.PLAIN;
        }
        String lost = flows.trip().elements().stream()
                .filter(element -> contents.generators().containsKey(element)
                        && flows.busesOf(element).contains(id))
                .map(element -> " × " + element)
                .collect(Collectors.joining());
        String label = id + (wrong == null ? "" : " " + SecurityFigures.size(wrong)) + lost;
        List<String> lines = new ArrayList<>();
        lines.add((id + " " + place.name()).strip() + ", " + Formats.quantity(place.nominalKv(), "kV"));
        Optional<String> before = voltage(flows.before(), id).filter(any -> flows.hasContingency());
        boolean gone = look == BusLook.REMOVED || look == BusLook.DEAD;
        String now = voltage(flows.after(), id).orElse(text(gone ? "flows.bus." + look : "flows.branch.NO_FLOW"));
        before.ifPresent(words -> lines.add(text("flows.wasBefore", words)));
        lines.add(before.isPresent() ? text("flows.isAfter", now) : now);
        if (generationMw.containsKey(id)) {
            lines.add(text("flows.dispatched", Formats.mw(generationMw.get(id))));
        }
        double pu = bus(flows.after(), id).map(PowerFlow.BusVoltage::pu).orElse(Double.NaN);
        return new DrawnBus(place, look, pu, label, String.join("\n", lines));
    }

    private static Optional<String> voltage(PowerFlow flow, String id) {
        return bus(flow, id).map(bus -> text("flows.voltage", bus.pu(), bus.angleDeg()));
    }

    private static Optional<PowerFlow.BusVoltage> bus(PowerFlow flow, String id) {
        return Optional.ofNullable(flow.buses().get(id));
    }
}
