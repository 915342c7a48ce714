package headroom.simulation.adapter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.simulation.DynamicData;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SwingCurves;
import headroom.store.disk.Failures;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/** One simulation in ANDES's own JSON format, and the names that ANDES gives to its machines. One thread. */
final class AndesCase {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .build();
    private static final List<String> MACHINE_MODELS = List.of("GENCLS", "GENROU");
    private static final double CLEARING_FACTOR = 1.6;
    private static final double CLEARING_STEP_SECONDS = 2e-5;
    private static final double CLEARING_SECONDS = 7e-4;
    private static final double LAST_FAULT_ADMITTANCE_PU = 0.3;

    private final SimulatorInput input;
    private final ObjectNode models;

    /** The {@code idx} of each running generator's dynamic model. */
    private final Map<String, ModelName> names = new HashMap<>();

    private record ModelName(String model, String idx) {}

    /** @param converted what ANDES made of the RAW and DYR files */
    AndesCase(SimulatorInput input, Path converted) {
        this.input = input;
        try {
            models = JSON.readValue(converted.toFile(), ObjectNode.class);
        } catch (IOException e) {
            throw Failures.reading(converted, e);
        }
        findMachines();
    }

    /** It takes the place of the user's own settings, which could change a result unseen. */
    static String configuration(SimulatorInput input) {
        StabilityCriteria criteria = input.criteria();
        // ANDES stops early once the angles part, but it counts a machine that has tripped too.
        double stopDeg = input.machineTrips().isEmpty() ? criteria.maxAngleDeg() + 30 : 1e9;
        return """
                [Fault]
                restore = 0
                [TDS]
                tf = %s
                tstep = %s
                ddelta_limit = %s
                max_iter = 50
                no_tqdm = 1
                """.formatted(criteria.seconds(), criteria.stepSeconds(), stopDeg);
    }

    String json() {
        // ANDES takes 60 Hz for every machine of a DYR file, whatever the RAW file says.
        for (JsonNode devices : models) {
            for (JsonNode device : devices) {
                if (device.has("fn")) {
                    ((ObjectNode) device).put("fn", input.grid().frequencyHz());
                }
            }
        }
        ArrayNode faults = models.putArray("Fault");
        input.faults().forEach(fault -> addFault(faults, fault.getKey().number(), fault.getValue()));
        models.putArray("Toggle");
        Map<String, Double> openings = openingSeconds();
        List<SolvedBranch> branches = input.grid().branches();
        for (int i = 0; i < branches.size(); i++) {
            List<ModelName> parts = withShunts((ObjectNode) models.path("Line").path(i), branches.get(i));
            Optional.ofNullable(openings.get(branches.get(i).id()))
                    .ifPresent(seconds -> parts.forEach(part -> addTrip(part, seconds)));
        }
        input.machineTrips()
                .forEach(trip -> addTrip(
                        requireNonNull(names.get(trip.getKey().id())),
                        trip.getValue().startSeconds()));
        ArrayNode outputs = models.putArray("Output");
        outputs.addObject().put("model", "Bus").put("varname", "v");
        for (String model : MACHINE_MODELS) {
            if (models.has(model)) {
                List.of("delta", "omega")
                        .forEach(name -> outputs.addObject().put("model", model).put("varname", name));
            }
        }
        try {
            return JSON.writeValueAsString(models);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param output by ANDES's names for its variables */
    SwingCurves curves(Map<String, double[]> output) {
        SwingCurves curves = new SwingCurves(
                output.getOrDefault("Time [s]", new double[0]), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        names.forEach((id, name) -> {
            String device = name.idx().replace('_', ' ');
            converted(output, "delta " + device, Math::toDegrees)
                    .ifPresent(curve -> curves.anglesDeg().put(id, curve));
            converted(output, "omega " + device, pu -> pu * input.grid().frequencyHz())
                    .ifPresent(curve -> curves.frequenciesHz().put(id, curve));
        });
        // ANDES keeps a dead bus at its last voltage.
        for (SolvedBus bus : input.energisedAt(input.lastEventSeconds())) {
            converted(output, "v Bus " + bus.number(), Math::abs)
                    .ifPresent(curve -> curves.voltagesPu().put(bus.id(), curve));
        }
        return curves;
    }

    private static Optional<double[]> converted(Map<String, double[]> output, String name, DoubleUnaryOperator unit) {
        return Optional.ofNullable(output.get(name))
                .map(curve -> DoubleStream.of(curve).map(unit).toArray());
    }

    /** ANDES numbers generators as the RAW file lists them. One with no model would hold its voltage through any fault. */
    private void findMachines() {
        Map<Integer, ModelName> byGenerator = new HashMap<>();
        for (Map.Entry<String, JsonNode> model : models.properties()) {
            for (JsonNode device : model.getValue()) {
                if (device.hasNonNull("gen")) {
                    byGenerator.put(
                            device.path("gen").asInt(),
                            new ModelName(model.getKey(), device.path("idx").asText()));
                }
            }
        }
        Set<Integer> buses =
                input.grid().buses().stream().map(SolvedBus::number).collect(Collectors.toSet());
        List<SolvedMachine> listed = input.grid().machines().stream()
                .filter(machine -> buses.contains(machine.bus()))
                .toList();
        for (int i = 0; i < listed.size(); i++) {
            SolvedMachine machine = listed.get(i);
            ModelName name = byGenerator.get(i + 1);
            if (name != null) {
                names.put(machine.id(), name);
            } else if (machine.running()) {
                throw DynamicData.noModel(machine);
            }
        }
    }

    /** When each branch opens, by its id. ANDES cannot solve a dead island, so its branches open as it is cut off. */
    private Map<String, Double> openingSeconds() {
        Map<String, Double> openings = new HashMap<>();
        input.branchTrips()
                .forEach(
                        trip -> openings.put(trip.getKey().id(), trip.getValue().startSeconds()));
        for (DisturbanceEvent event : input.events()) {
            Set<Integer> energised = input.energisedAt(event.startSeconds()).stream()
                    .map(SolvedBus::number)
                    .collect(Collectors.toSet());
            input.grid().branches().stream()
                    .filter(branch -> !energised.contains(branch.from()))
                    .forEach(branch -> openings.merge(branch.id(), event.startSeconds(), Math::min));
        }
        return openings;
    }

    /** Gives the devices that make up a branch. ANDES has the same shunt at both ends of one, so unlike shunts are devices of their own. */
    private List<ModelName> withShunts(ObjectNode line, SolvedBranch branch) {
        List<ModelName> parts =
                new ArrayList<>(List.of(new ModelName("Line", line.path("idx").asText())));
        boolean alike = branch.fromShuntPu().equals(branch.toShuntPu()) && !branch.transformer();
        Complex both = alike ? branch.fromShuntPu().multiply(2) : Complex.ZERO;
        line.put("g", both.getReal()).put("b", both.getImaginary());
        if (!alike) {
            for (String end : List.of("1", "2")) {
                Complex shunt = end.equals("1") ? branch.fromShuntPu() : branch.toShuntPu();
                if (!shunt.isZero()) {
                    ModelName name = new ModelName("Shunt", parts.get(0).idx() + "_" + end);
                    models.withArrayProperty(name.model())
                            .addObject()
                            .put("idx", name.idx())
                            .put("bus", line.path("bus" + end).asInt())
                            .put("Vn", line.path("Vn" + end).asDouble())
                            .put("g", shunt.getReal())
                            .put("b", shunt.getImaginary());
                    parts.add(name);
                }
            }
        }
        return parts;
    }

    /**
     * The fault is made of parallel parts, which are cleared one by one within half a millisecond. If a voltage had to
     * more than double in one step, Newton's method could find the solution at zero volts, and stay there.
     */
    private static void addFault(ArrayNode faults, int bus, DisturbanceEvent event) {
        double admittancePu = 1 / event.reactancePu();
        for (int part = 0; admittancePu > 0; part++) {
            double restPu = admittancePu > LAST_FAULT_ADMITTANCE_PU ? admittancePu / CLEARING_FACTOR : 0;
            faults.addObject()
                    .put("idx", "Fault_" + faults.size())
                    .put("bus", bus)
                    .put("tf", event.startSeconds())
                    .put("tc", event.endSeconds() + part * CLEARING_STEP_SECONDS)
                    .put("xf", 1 / (admittancePu - restPu));
            admittancePu = restPu;
        }
    }

    /** A trip that clears a fault waits for the fault's last part, since it could cut the fault off in one step. */
    private void addTrip(ModelName device, double seconds) {
        boolean clears = input.faults().stream()
                .anyMatch(fault -> Math.abs(fault.getValue().endSeconds() - seconds) < CLEARING_SECONDS);
        models.withArrayProperty("Toggle")
                .addObject()
                .put("model", device.model())
                .put("dev", device.idx())
                .put("t", clears ? seconds + CLEARING_SECONDS : seconds);
    }
}
