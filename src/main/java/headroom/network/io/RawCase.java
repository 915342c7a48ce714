package headroom.network.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The records of a PSS/E RAW file, each with its line. PowSyBl's parser takes the end of a cut file for the end of the
 * data, and drops a record whose bus is unknown, so it is only given what has been read and checked here.
 */
final class RawCase {
    private static final List<Integer> VERSIONS = List.of(32, 33, 35);
    private static final List<RawSection> NOT_MODELLED =
            List.of(RawSection.MULTI_TERMINAL_DC, RawSection.GNE_DEVICE, RawSection.INDUCTION_MACHINE);

    private final ImportedFile file;
    private final List<String> lines;
    private final Map<RawSection, List<List<RawFields>>> records = new EnumMap<>(RawSection.class);
    private final int version;
    private final double baseMva;
    private final double hertz;
    private int read;
    private boolean ended;

    RawCase(ImportedFile file) {
        this.file = file;
        lines = file.lines();
        List<String> head = nextRecord();
        if (head.isEmpty()) {
            throw file.fault(read, "import.empty");
        }
        version = (int) headField(head, 2, "REV", 0);
        baseMva = headField(head, 1, "SBASE", 100);
        double statedHertz = headField(head, 5, "BASFRQ", 0);
        hertz = statedHertz > 0 ? statedHertz : 60;
        if (!VERSIONS.contains(version)) {
            throw file.fault(read, version == 0 ? "import.noVersion" : "import.rawVersion", version);
        } else if (headField(head, 0, "IC", 0) != 0) {
            throw file.fault(read, "import.changeCase");
        } else if (baseMva <= 0) {
            throw file.fault(read, "import.notPositive", "SBASE");
        }
        read = Math.min(read + 2, lines.size()); // Two lines of title.
        Stream.of(RawSection.values()).filter(section -> section.isIn(version)).forEach(this::readSection);
    }

    int version() {
        return version;
    }

    double baseMva() {
        return baseMva;
    }

    double hertz() {
        return hertz;
    }

    /** The list itself, which may be changed before the case is written. */
    List<List<RawFields>> records(RawSection section) {
        return records.computeIfAbsent(section, any -> new ArrayList<>());
    }

    /** The first line of each record. */
    List<RawFields> heads(RawSection section) {
        return records(section).stream().map(record -> record.get(0)).toList();
    }

    /** The case as a file for PowSyBl. It works out areas slowly, so it is given none. */
    String written() {
        StringBuilder text = new StringBuilder("0," + baseMva + "," + version + ",0,0," + hertz + "\n\n\n");
        for (RawSection section : RawSection.values()) {
            if (section.isIn(version)) {
                if (section != RawSection.AREA && section != RawSection.ZONE) {
                    records(section)
                            .forEach(record -> record.forEach(
                                    line -> text.append(line.written()).append('\n')));
                }
                text.append("0\n");
            }
        }
        return text.append("Q\n").toString();
    }

    private double headField(List<String> head, int index, String name, double fallback) {
        return index < head.size() && !head.get(index).isEmpty() ? file.number(head.get(index), read, name) : fallback;
    }

    private void readSection(RawSection section) {
        List<List<RawSection.Field>> layout = section.layout(version);
        boolean empty = true;
        while (!ended) {
            List<String> cells = nextRecord();
            if (cells.isEmpty() && !(empty && section.compareTo(RawSection.SWITCHED_SHUNT) > 0)) {
                throw file.fault(read, "import.cut", section.title());
            }
            ended = cells.isEmpty() || (cells.size() == 1 && cells.get(0).equalsIgnoreCase("Q"));
            if (ended || (cells.get(0).equals("0") && !continues(section, cells))) {
                return;
            } else if (!layout.isEmpty()) {
                records(section).add(record(section, layout, cells));
            } else if (empty && NOT_MODELLED.contains(section)) {
                file.note("import.sectionLeftOut", section.title());
            }
            empty = false;
        }
    }

    /** Whether a line that starts with 0 is data, in a section whose records have any number of lines. */
    private static boolean continues(RawSection section, List<String> cells) {
        return (section == RawSection.IMPEDANCE_CORRECTION || section == RawSection.GNE_DEVICE) && cells.size() > 1;
    }

    private List<RawFields> record(RawSection section, List<List<RawSection.Field>> layout, List<String> first) {
        List<RawFields> record = new ArrayList<>(List.of(line(section, layout.get(0), first)));
        boolean twoWindings = section == RawSection.TRANSFORMER && record.get(0).integer("K") == 0;
        while (record.size() < layout.size() - (twoWindings ? 1 : 0)) {
            record.add(line(section, layout.get(record.size()), nextRecord()));
        }
        return record;
    }

    private RawFields line(RawSection section, List<RawSection.Field> layout, List<String> cells) {
        if (read == lines.size()) {
            throw file.fault(read, "import.cut", section.title());
        }
        return new RawFields(file, read, layout, cells);
    }

    /** The cells of the next line that has any; none at the end of the file. */
    private List<String> nextRecord() {
        while (read < lines.size()) {
            String text = lines.get(read++);
            List<String> cells = text.stripLeading().startsWith("@!") ? List.of() : RawFields.cells(file, read, text);
            if (!cells.isEmpty()) {
                return cells;
            }
        }
        return List.of();
    }
}
