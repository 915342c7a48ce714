package headroom.network.io;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.ShuntCompensatorNonLinearModel;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.psse.model.PsseException;
import com.powsybl.psse.model.PsseVersion;
import com.powsybl.psse.model.io.Context;
import com.powsybl.psse.model.pf.PsseValidation;
import com.powsybl.psse.model.pf.io.PowerFlowDataFactory;
import headroom.network.DynamicProperties;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** Has PowSyBl convert a PSS/E case, and adds what its converter leaves out. */
final class RawNetwork {
    private RawNetwork() {}

    static Network read(ImportedFile file) {
        RawCase data = new RawCase(file);
        RawCorrections.apply(file, data);
        Network network = convert(file, data);
        network.setProperty(DynamicProperties.FREQUENCY_HZ, Double.toString(data.hertz()));
        describeBuses(file, data, network);
        data.heads(RawSection.GENERATOR).forEach(line -> describeGenerator(line, network));
        for (RawFields line : data.heads(RawSection.BRANCH)) {
            Line branch = network.getLine(id("L", line));
            branch.setProperty(NetworkProperties.CIRCUIT, line.text("CKT"));
            ratings(line).putOn(branch);
        }
        data.records(RawSection.TRANSFORMER).forEach(record -> describeTransformer(record, network));
        data.heads(RawSection.SWITCHED_SHUNT).forEach(line -> setInitialSusceptance(line, network));
        return network;
    }

    private static Network convert(ImportedFile file, RawCase data) {
        ReadOnlyMemDataSource source = new ReadOnlyMemDataSource("case");
        source.putData("case.raw", data.written().getBytes(StandardCharsets.UTF_8));
        try {
            return new PsseImporter().importData(source, NetworkFactory.findDefault(), new Properties());
        } catch (PsseException e) {
            throw file.fault("import.refused", reason(source, data, e));
        }
    }

    /** The importer only logs why a case is not valid. */
    private static String reason(ReadOnlyMemDataSource source, RawCase data, PsseException refusal) {
        try {
            PsseVersion version = PsseVersion.fromRevision(data.version());
            PsseValidation validation = new PsseValidation(
                    PowerFlowDataFactory.create("raw", version).read(source, "raw", new Context()), version);
            return validation.getValidationErrors().stream().findFirst().orElse(String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void describeBuses(ImportedFile file, RawCase data, Network network) {
        Map<String, String> areas = names(data.heads(RawSection.AREA));
        Map<String, String> zones = names(data.heads(RawSection.ZONE));
        for (RawFields line : data.heads(RawSection.BUS)) {
            Bus bus = network.getBusBreakerView().getBus("B" + line.text("I"));
            bus.setName(line.text("NAME").isEmpty() ? null : line.text("NAME"));
            bus.setProperty(NetworkProperties.AREA, areas.getOrDefault(line.text("AREA"), line.text("AREA")));
            bus.setProperty(NetworkProperties.ZONE, zones.getOrDefault(line.text("ZONE"), line.text("ZONE")));
            NetworkProperties.setVoltageRange(
                    file, line.lineNumber(), bus.getVoltageLevel(), line.number("NVLO"), line.number("NVHI"));
            if (line.integer("IDE") == 2 || line.integer("IDE") == 3) {
                // PowSyBl turns off a machine with no reactive range, though a flow without limits lets it regulate.
                bus.getVoltageLevel()
                        .getGeneratorStream()
                        .filter(generator -> generator.getTargetV() > 0)
                        .forEach(generator -> generator.setVoltageRegulatorOn(true));
            }
        }
    }

    /** By number, the names that tell their areas or zones apart. */
    private static Map<String, String> names(List<RawFields> lines) {
        Map<String, Long> uses =
                lines.stream().collect(Collectors.groupingBy(line -> line.text("NAME"), Collectors.counting()));
        return lines.stream()
                .filter(line -> uses.getOrDefault(line.text("NAME"), 0L) == 1
                        && line.text("NAME").chars().anyMatch(Character::isLetter))
                .collect(Collectors.toMap(
                        line -> line.text("NUMBER"), line -> line.text("NAME"), (first, second) -> first));
    }

    private static void describeGenerator(RawFields line, Network network) {
        Generator generator = network.getGenerator("B" + line.text("I") + "-G" + line.text("ID"));
        generator.setRatedS(line.number("MBASE")).setProperty(NetworkProperties.CIRCUIT, line.text("ID"));
        generator.setProperty(DynamicProperties.SOURCE_R, Double.toString(line.number("ZR")));
        generator.setProperty(DynamicProperties.SOURCE_X, Double.toString(line.number("ZX")));
    }

    private static void describeTransformer(List<RawFields> record, Network network) {
        RawFields head = record.get(0);
        network.getIdentifiable(id("T", head)).setProperty(NetworkProperties.CIRCUIT, head.text("CKT"));
        if (head.integer("K") == 0) {
            ratings(record.get(2)).putOn(network.getTwoWindingsTransformer(id("T", head)));
        } else {
            List<ThreeWindingsTransformer.Leg> legs =
                    network.getThreeWindingsTransformer(id("T", head)).getLegs();
            for (int i = 0; i < legs.size(); i++) {
                ratings(record.get(2 + i)).putOn(legs.get(i).getOrCreateSelectedOperationalLimitsGroup());
            }
        }
    }

    /** PowSyBl takes the nearest step, but a case may stand between steps, or have none. */
    private static void setInitialSusceptance(RawFields line, Network network) {
        ShuntCompensator shunt = network.getShuntCompensator(
                "B" + line.text("I") + "-SwSH" + (line.text("ID").isEmpty() ? "1" : line.text("ID")));
        double kv = shunt.getTerminal().getVoltageLevel().getNominalV();
        shunt.getModel(ShuntCompensatorNonLinearModel.class)
                .getAllSections()
                .get(shunt.getSectionCount() - 1)
                .setB(line.number("BINIT") / (kv * kv));
    }

    private static Ratings ratings(RawFields line) {
        return new Ratings(line.number("RATE1"), line.number(line.number("RATE2") > 0 ? "RATE2" : "RATE3"));
    }

    private static String id(String kind, RawFields line) {
        String third = line.integer("K") == 0 ? "" : line.text("K") + "-";
        return kind + "-" + line.text("I") + "-" + line.text("J") + "-" + third + line.text("CKT");
    }
}
