package headroom.network.flow;

import static java.util.Objects.requireNonNull;

import headroom.check.ActionsTaken;
import headroom.message.Message;
import headroom.network.flow.NetworkContents.FileGenerator;
import headroom.network.flow.OperatingCase.Balancing;
import headroom.network.flow.OperatingCase.GeneratorOutput;
import headroom.result.Dispatch;
import headroom.study.BusBranchModel;
import headroom.study.Link;
import headroom.study.Outage;
import headroom.study.Plant;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lays one step of a study, with a dispatch, onto its network. One thread. */
public final class CaseBuilder {
    /** Less is the rounding of a file. */
    private static final double LEAST_MW = 1e-6;

    private final NetworkModel model;
    private final NetworkContents contents;
    private final StepState state;
    private final Study study;
    private final Dispatch dispatch;
    private final OperatingCase built;
    private final Set<Message> warnings = new LinkedHashSet<>();

    /** @param dispatch a resource that it leaves out is at its schedule */
    public CaseBuilder(NetworkModel model, StepState state, Dispatch dispatch, Balancing balancing) {
        this.model = model;
        this.state = state;
        this.dispatch = dispatch;
        contents = model.contents();
        study = state.study();
        built = new OperatingCase(
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeSet<>(),
                new TreeSet<>(),
                balancing);
        Stream.of(contents.components(), contents.hvdcLines())
                .flatMap(elements -> elements.keySet().stream())
                .filter(state::isOut)
                .forEach(built.out()::add);
        placeBranches();
        placeUnits();
        study.zones().values().forEach(this::placeLoad);
        study.links().values().forEach(this::placeLink);
        supplies().forEach(id -> inject(id, shares(id), supplyMw(id)));
        warnOfUnknownOutages();
    }

    public OperatingCase operatingCase() {
        return built;
    }

    /** What the network cannot show as the study has it. */
    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    /** The ids of the resources, pumps and batteries. */
    public List<String> supplies() {
        return Stream.of(study.resources(), study.pumps(), study.batteries())
                .flatMap(each -> each.keySet().stream())
                .toList();
    }

    public double supplyMw(String id) {
        Resource resource = study.resources().get(id);
        return dispatch.resourceMw().getOrDefault(id, resource == null ? 0 : ActionsTaken.scheduledMw(state, resource));
    }

    /** What a DC link sends: by the dispatch, or else as the network's file has it. */
    public double linkMw(Link link) {
        NetworkContents.Ends line = contents.hvdcLines().get(link.id());
        double sign = line != null && model.zone(line.from()).equals(link.from()) ? 1 : -1;
        return dispatch.flowMw()
                .getOrDefault(link.id(), sign * contents.hvdcMw().getOrDefault(link.id(), 0.0));
    }

    /** Empty for a unit that the network lacks. */
    public Optional<String> generator(String unit) {
        return Optional.ofNullable(study.network().stored().generators().get(unit))
                .filter(contents.generators()::containsKey);
    }

    /** Where a unit, resource, pump or battery supplies: at its bus, or else as its zone's load is spread. */
    public Map<String, Double> shares(String id) {
        String typed = study.network()
                .unitBuses()
                .getOrDefault(id, study.network().stored().buses().getOrDefault(id, ""));
        String bus = generator(id)
                .map(each -> requireNonNull(contents.generators().get(each)).bus())
                .orElse(typed);
        return contents.hasBus(bus) ? Map.of(bus, 1.0) : loadShares(zoneOf(id));
    }

    /** Of a zone's buses in service: by their load, or evenly if they have none. Empty if the zone has no bus. */
    public Map<String, Double> loadShares(String zone) {
        Map<String, Double> shares = inZone(contents.loadsMw(), zone);
        if (sum(shares) < LEAST_MW) {
            contents.components().forEach((bus, part) -> {
                if (part == 0 && model.zone(bus).equals(zone) && !state.isOut(bus)) {
                    shares.put(bus, 1.0);
                }
            });
        }
        double total = sum(shares);
        shares.replaceAll((bus, part) -> part / total);
        return shares;
    }

    /** By bus, what a DC link that the network lacks injects for each MW that it sends. */
    public Map<String, Double> linkShares(Link link) {
        Map<String, Double> shares = new TreeMap<>();
        NetworkContents.Ends line = contents.hvdcLines().get(link.id());
        boolean along = line != null && model.zone(line.from()).equals(link.from());
        Map<String, Double> from =
                line == null ? loadShares(link.from()) : Map.of(along ? line.from() : line.to(), 1.0);
        Map<String, Double> to = line == null ? loadShares(link.to()) : Map.of(along ? line.to() : line.from(), 1.0);
        double keptShare = 1 - state.of(link.loss());
        boolean forward = dispatch.flowMw().getOrDefault(link.id(), 0.0) >= 0;
        from.forEach((bus, share) -> shares.merge(bus, -share, Double::sum));
        to.forEach((bus, share) -> shares.merge(bus, share * (forward ? keptShare : 1 / keptShare), Double::sum));
        return shares;
    }

    /** The study's tables say which branches are in service, whatever the file had. */
    private void placeBranches() {
        built.out().addAll(contents.branches().keySet());
        for (BusBranchModel.Branch branch : study.network().branches()) {
            NetworkContents.Ends ends = contents.ends(branch.id());
            if (ends == null || !Set.of(branch.from(), branch.to()).containsAll(List.of(ends.from(), ends.to()))) {
                warnings.add(Message.of(ends == null ? "security.unknownBranch" : "security.movedBranch", branch.id()));
            }
            boolean linkOut = !branch.link().isEmpty() && state.isOut(branch.link());
            if (ends != null && (linkOut || state.isOut(branch.id()))) {
                built.out().add(branch.id());
            } else if (ends != null && !built.out().remove(branch.id())) {
                built.closed().add(branch.id());
            }
        }
    }

    private void placeUnits() {
        Set<String> others = new TreeSet<>(contents.generators().keySet());
        for (Unit unit : study.units().values()) {
            Double mw = state.isOut(unit.id()) ? null : dispatch.unitMw().get(unit.id());
            Optional<String> generator = generator(unit.id());
            generator.ifPresent(others::remove);
            generator.ifPresent(built.out()::add);
            if (mw != null && generator.isPresent()) {
                GeneratorOutput output = new GeneratorOutput(mw, Math.max(mw, mostMw(unit)));
                built.running()
                        .merge(
                                generator.get(),
                                output,
                                (a, b) -> new GeneratorOutput(a.mw() + b.mw(), a.maxMw() + b.maxMw()));
            } else if (mw != null) {
                warnings.add(Message.of("security.noGenerator", unit.plant()));
                inject(unit.id(), shares(unit.id()), mw);
            }
        }
        for (String id : others) {
            FileGenerator generator = requireNonNull(contents.generators().get(id));
            if (generator.running()) {
                built.running().put(id, new GeneratorOutput(generator.mw(), generator.maxMw()));
            }
        }
        built.out().removeAll(built.running().keySet());
    }

    /** Governors can take a unit to its stability power. A run-of-river plant has no more water. */
    private double mostMw(Unit unit) {
        Plant plant = study.plant(unit.plant());
        return plant.controllable()
                ? Math.min(
                        state.of(unit.stabMw()) * state.reserveHeadRatio(plant),
                        state.restrictionMw(unit).high())
                : 0;
    }

    private void placeLoad(Zone zone) {
        double extraMw = zone.id().equals(study.settings().loadCentre()) ? dispatch.extraLoadMw() : 0;
        double loadMw = ActionsTaken.loadMw(state, zone) + extraMw - sum(inZone(contents.negativeLoadsMw(), zone.id()));
        double fileMw = sum(inZone(contents.loadsMw(), zone.id()));
        if (fileMw >= LEAST_MW && loadMw >= 0) {
            built.loadFactors().put(zone.id(), loadMw / fileMw);
            loadMw = 0;
        } else if (fileMw >= LEAST_MW) {
            built.loadFactors().put(zone.id(), 0.0);
        }
        double otherMw = state.of(zone.fixedMw()) - fixedInFileMw(zone.id());
        inject(zone.id(), loadShares(zone.id()), otherMw - loadMw);
    }

    /** What the file already has of a zone's fixed supply: all that is neither a unit nor a load. */
    private double fixedInFileMw(String zone) {
        Set<String> units = Set.copyOf(study.network().stored().generators().values());
        Map<String, Double> byBus = new TreeMap<>(contents.boundaryMw());
        contents.generators()
                .forEach((id, generator) ->
                        byBus.merge(generator.bus(), units.contains(id) ? 0 : generator.mw(), Double::sum));
        return sum(inZone(byBus, zone));
    }

    private void placeLink(Link link) {
        Double mw = dispatch.flowMw().get(link.id());
        NetworkContents.Ends line = contents.hvdcLines().get(link.id());
        if (line != null && mw != null) {
            built.hvdcMw().put(link.id(), model.zone(line.from()).equals(link.from()) ? mw : -mw);
        } else if (link.dc() && mw != null) {
            inject(link.id(), linkShares(link), mw);
        } else if (link.dc() && line == null && !state.isOut(link.id())) {
            warnings.add(Message.of("security.idleLink", link.id()));
        }
    }

    private void inject(String id, Map<String, Double> shares, double mw) {
        if (Math.abs(mw) >= LEAST_MW) {
            if (shares.isEmpty()) {
                warnings.add(Message.of("security.noBus", id));
            }
            shares.forEach((bus, share) -> built.injectionsMw().merge(bus, share * mw, Double::sum));
        }
    }

    /** An outage that opens nothing would make the network look stronger than it is. */
    private void warnOfUnknownOutages() {
        for (Outage outage : state.outages()) {
            String id = outage.equipment();
            boolean acLink = study.links().containsKey(id) && !study.link(id).dc();
            boolean opensNothing = acLink
                    ? study.network().branches().stream()
                            .noneMatch(branch -> branch.link().equals(id))
                    : (study.network().has(id) || study.equipment().containsKey(id))
                            && !built.out().contains(id);
            if (outage.kind() == Outage.OutageKind.OUT && opensNothing) {
                warnings.add(Message.of("security.unknownOutage", id));
            }
        }
    }

    private String zoneOf(String id) {
        if (study.units().containsKey(id)) {
            return study.plant(study.unit(id).plant()).zone();
        }
        if (study.pumps().containsKey(id)) {
            return study.pumps().get(id).zone();
        }
        return study.batteries().containsKey(id)
                ? study.batteries().get(id).zone()
                : study.resource(id).zone();
    }

    private Map<String, Double> inZone(Map<String, Double> byBus, String zone) {
        Map<String, Double> own = new TreeMap<>();
        byBus.forEach((bus, mw) -> {
            if (model.zone(bus).equals(zone) && !state.isOut(bus)) {
                own.put(bus, mw);
            }
        });
        return own;
    }

    private static double sum(Map<String, Double> byBus) {
        return byBus.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
