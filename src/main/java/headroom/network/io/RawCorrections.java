package headroom.network.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the records of a RAW file against each other, and rewrites those that PowSyBl would read otherwise than PSS/E. */
final class RawCorrections {
    private static final int ISOLATED = 4;
    private static final int LARGEST_BUS = 999_997;

    private final ImportedFile file;
    private final RawCase data;
    private final Map<Integer, RawFields> buses = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private RawCorrections(ImportedFile file, RawCase data) {
        this.file = file;
        this.data = data;
    }

    static void apply(ImportedFile file, RawCase data) {
        RawCorrections corrections = new RawCorrections(file, data);
        data.heads(RawSection.BUS).forEach(corrections::bus);
        // PowSyBl skips breakers between buses, which would split the grid.
        List<RawSection.Field> asBranch =
                RawSection.BRANCH.layout(data.version()).get(0);
        data.heads(RawSection.SWITCHING_DEVICE)
                .forEach(device -> data.records(RawSection.BRANCH).add(List.of(device.as(file, asBranch))));
        data.records(RawSection.SWITCHING_DEVICE).clear();
        for (RawSection section : RawSection.values()) {
            if (section != RawSection.BUS) {
                data.records(section).forEach(record -> corrections.connect(section, record));
            }
        }
        data.heads(RawSection.LOAD).forEach(RawCorrections::load);
        data.heads(RawSection.GENERATOR).forEach(corrections::generator);
        data.records(RawSection.TRANSFORMER).forEach(corrections::transformer);
        data.heads(RawSection.FACTS).stream()
                .filter(device -> device.integer("J") != 0 && device.integer("MODE") != 0)
                .forEach(device -> file.note("import.seriesFacts", device.text("NAME")));
    }

    private void bus(RawFields bus) {
        int number = bus.integer("I");
        if (number < 1 || number > LARGEST_BUS) {
            throw file.fault(bus.lineNumber(), "import.busNumber", bus.text("I"));
        } else if (buses.put(number, bus) != null) {
            throw file.fault(bus.lineNumber(), "import.busTwice", bus.text("I"));
        } else if (Math.abs(bus.integer("IDE")) < 1 || Math.abs(bus.integer("IDE")) > ISOLATED) {
            throw file.fault(bus.lineNumber(), "import.busType", bus.integer("IDE"));
        }
        bus.set("IDE", Math.abs(bus.integer("IDE")));
        bus.set("VM", Math.abs(bus.number("VM")));
        bus.set("BASKV", bus.number("BASKV") > 0 ? bus.number("BASKV") : 1);
    }

    /** Finds a record's buses, takes it out of service at an isolated one, and gives it an id of its own among them. */
    private void connect(RawSection section, List<RawFields> record) {
        RawFields head = record.get(0);
        List<Integer> ends = new ArrayList<>();
        for (RawFields line : record) {
            for (String field : List.of("I", "J", "K")) {
                // A minus sign marks the metered end.
                int number = Math.abs(line.integer(field));
                boolean optional = field.equals("K") || (field.equals("J") && section == RawSection.FACTS);
                if (!line.text(field).isEmpty() && (number != 0 || !optional)) {
                    line.set(field, number);
                    ends.add(number);
                    if (bus(line, number).integer("IDE") == ISOLATED) {
                        switchOff(section, head, field);
                    }
                }
            }
            for (String field : List.of("IREG", "CONT")) {
                if (line.integer(field) != 0 && !buses.containsKey(Math.abs(line.integer(field)))) {
                    file.note("import.unknownControlledBus", Integer.toString(line.lineNumber()));
                    line.set(field, 0);
                }
            }
        }
        if (Set.copyOf(ends).size() < ends.size()) {
            throw file.fault(head.lineNumber(), "import.sameBus");
        }
        String field = head.text("CKT").isEmpty() ? "ID" : "CKT";
        if (!head.text(field).isEmpty()) {
            String place = section + ends.stream().sorted().toList().toString();
            String id = RawFields.plain(head.text(field));
            String own = id;
            for (int turn = 2; !taken.add(place + own); turn++) {
                own = id + "_" + turn;
            }
            head.set(field, own);
        }
    }

    private static void switchOff(RawSection section, RawFields head, String end) {
        if (section == RawSection.TRANSFORMER && head.integer("K") != 0) {
            // 4, 2 and 3 mean that only the first, the second or the third winding is out.
            int alone = end.equals("I") ? 4 : end.equals("J") ? 2 : 3;
            head.set("STAT", head.integer("STAT") == 1 || head.integer("STAT") == alone ? alone : 0);
        } else {
            Stream.of("STAT", "MDC", "MODE").forEach(status -> head.set(status, 0));
        }
    }

    private RawFields bus(RawFields line, int number) {
        RawFields bus = buses.get(number);
        if (bus == null) {
            throw file.fault(line.lineNumber(), "import.unknownBus", Integer.toString(number));
        }
        return bus;
    }

    /** PSS/E gives an inductive admittance load a negative YQ, and takes distributed generation off the load. */
    private static void load(RawFields load) {
        load.set("YQ", -load.number("YQ"));
        if (load.integer("DGENM") == 1) {
            load.set("PL", load.number("PL") - load.number("DGENP"));
            load.set("QL", load.number("QL") - load.number("DGENQ"));
        }
    }

    private void generator(RawFields generator) {
        for (String power : List.of("P", "Q")) {
            if (generator.number(power + "B") > generator.number(power + "T")) {
                file.note("import.minAboveMax", Integer.toString(generator.lineNumber()));
                generator.set(power + "B", generator.number(power + "T"));
            }
        }
        if (generator.number("VS") <= 0) {
            if (generator.integer("STAT") == 1
                    && bus(generator, generator.integer("I")).integer("IDE") != 1) {
                throw file.fault(generator.lineNumber(), "import.notPositive", "VS");
            }
            generator.set("VS", 1);
        }
        if (generator.number("MBASE") <= 0) {
            generator.set("MBASE", data.baseMva());
        }
        if (generator.number("XT") != 0) {
            file.note("import.implicitTransformer", "G" + generator.text("I") + "_" + generator.text("ID"));
        }
    }

    private void transformer(List<RawFields> record) {
        RawFields head = record.get(0);
        RawFields impedances = record.get(1);
        for (String code : List.of("CW", "CZ", "CM")) {
            if (head.integer(code) < 1 || head.integer(code) > (code.equals("CM") ? 2 : 3)) {
                throw file.fault(head.lineNumber(), "import.badCode", code, head.integer(code));
            }
        }
        for (String pair : head.integer("K") == 0 ? List.of("12") : List.of("12", "23", "31")) {
            if (impedances.number("X" + pair) == 0) {
                throw file.fault(impedances.lineNumber(), "import.missingField", "X" + pair);
            } else if (impedances.number("SBASE" + pair) <= 0) {
                impedances.set("SBASE" + pair, data.baseMva());
            }
        }
        for (int i = 2; i < record.size(); i++) {
            RawFields winding = record.get(i);
            if (winding.number("WINDV") == 0) {
                RawFields bus = bus(head, head.integer(List.of("I", "J", "K").get(i - 2)));
                winding.set("WINDV", head.integer("CW") == 2 ? bus.number("BASKV") : 1);
            }
            // A negative code means that the control is switched off.
            winding.set("COD", Math.max(0, winding.integer("COD")));
            if (winding.integer("TAB") != 0) {
                file.note("import.impedanceTable", Integer.toString(winding.lineNumber()));
            }
        }
    }
}
