package headroom.store.xlsx;

import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A first pass over a workbook's parts. It holds them to the limits before anything is kept in memory, and finds what
 * the library does not tell: merged cells, and formulas that were never calculated.
 */
final class WorkbookPackage {
    private static final String STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final Pattern SHARED_FORMULA = Pattern.compile("^(<(?:\\w+:)?f(?=\\s)[^>]*?)\\st=[\"']shared[\"']");
    private static final int LONGEST_INDENT = 40;

    private final Path file;
    private final FileLimits limits = new FileLimits();
    private final Map<String, String> partById = new HashMap<>();
    private final Map<String, PackagePart> parts = new HashMap<>();
    private long unzippedBytes;
    private boolean recalculateOnLoad;
    private boolean hasStyles;
    private boolean strict;
    private boolean sharesFormulas;

    /** The sets hold addresses of formulas, such as {@code B7}. */
    private static final class PackagePart {
        final List<CellRangeAddress> merged = new ArrayList<>();
        final Set<String> withoutValue = new HashSet<>();
        final Set<String> zero = new HashSet<>();
    }

    WorkbookPackage(Path file) throws IOException, XMLStreamException {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireSize(zip.stream().mapToLong(ZipEntry::getSize).sum());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream content = counted(zip.getInputStream(entry))) {
                    String name = entry.getName().toLowerCase(Locale.ROOT);
                    if (name.endsWith(".xml") || name.endsWith("workbook.xml.rels")) {
                        scan(factory.createXMLStreamReader(content), name);
                    } else {
                        content.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
    }

    boolean hasStyles() {
        return hasStyles;
    }

    List<CellRangeAddress> merged(String sheetId) {
        return part(sheetId).merged;
    }

    /** Programs that cannot calculate leave no value, or leave 0 and ask for a calculation on opening. */
    boolean isUncalculated(String sheetId, String address) {
        PackagePart part = part(sheetId);
        return part.withoutValue.contains(address) || (recalculateOnLoad && part.zero.contains(address));
    }

    /**
     * Whether it has what the library does not take: the standard's strict form, that form's dates, or a shared formula,
     * in which the library mistakes a name such as {@code DAYS360} for a cell's address.
     */
    boolean needsRespelling() {
        return strict || sharesFormulas;
    }

    /** A copy in which those dates are text, and no formula is shared. Only their values are read. */
    byte[] respelt() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    respell(zip.getInputStream(entry), copy);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void respell(InputStream part, OutputStream copy) throws IOException {
        try (Scanner tags = new Scanner(part, StandardCharsets.ISO_8859_1).useDelimiter("(?=<)")) {
            OutputStream out = new BufferedOutputStream(copy);
            while (tags.hasNext()) {
                String tag = tags.next();
                String respelt = tag.startsWith("<c ") || tag.startsWith("<x:c ")
                        ? tag.replace(" t=\"d\"", " t=\"str\"")
                        : SHARED_FORMULA
                                .matcher(tag)
                                .replaceFirst("$1")
                                .replace('"' + STRICT_RELATIONSHIPS + '"', '"' + RELATIONSHIPS + '"');
                out.write(respelt.getBytes(StandardCharsets.ISO_8859_1));
            }
            out.flush();
        }
    }

    private PackagePart part(String sheetId) {
        return parts.computeIfAbsent(partById.getOrDefault(sheetId, ""), name -> new PackagePart());
    }

    private void scan(XMLStreamReader xml, String name) throws XMLStreamException {
        PackagePart part = parts.computeIfAbsent(name, unused -> new PackagePart());
        String address = "";
        boolean isText = false;
        boolean inFormula = false;
        // Drop-down lists, charts and drawings have elements called f, v and row too.
        boolean inCells = false;
        while (xml.hasNext()) {
            xml.next();
            if (xml.hasText() && (xml.getTextLength() > LONGEST_INDENT || !xml.isWhiteSpace())) {
                limits.countText(file, xml.getTextLength());
            } else if (xml.hasName() && xml.getLocalName().equals("sheetData")) {
                inCells = xml.isStartElement();
            } else if (xml.isStartElement() && !inCells) {
                note(xml, part);
            } else if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "c" -> {
                        address = attribute(xml, "r");
                        isText = attribute(xml, "t").equals("str");
                        strict |= attribute(xml, "t").equals("d");
                        inFormula = false;
                    }
                    case "row" -> {
                        // The library pads a row out to its last cell, even an empty one.
                        limits.countLine(
                                file.toString(), 0, address.isEmpty() ? 0 : new CellAddress(address).getColumn() / 100);
                        address = "";
                    }
                    case "f" -> {
                        inFormula = true;
                        sharesFormulas |= attribute(xml, "t").equals("shared");
                        count();
                        part.withoutValue.add(address);
                    }
                    case "v" -> {
                        if (inFormula) {
                            noteValue(part, address, isText, xml);
                        }
                    }
                    default -> {}
                }
            }
        }
    }

    private void noteValue(PackagePart part, String address, boolean isText, XMLStreamReader xml)
            throws XMLStreamException {
        xml.next();
        String value = xml.isCharacters() ? xml.getText() : "";
        limits.countText(file, value.length());
        if (isText || !value.isEmpty()) {
            part.withoutValue.remove(address);
        }
        if (value.equals("0")) {
            part.zero.add(address);
        }
    }

    private void note(XMLStreamReader xml, PackagePart part) {
        switch (xml.getLocalName()) {
            case "si", "xf", "sheet" -> count();
            case "mergeCell" -> {
                count();
                part.merged.add(CellRangeAddress.valueOf(attribute(xml, "ref")));
            }
            case "styleSheet" -> hasStyles = true;
            case "workbook" -> strict |= attribute(xml, "conformance").equals("strict");
            case "calcPr" -> recalculateOnLoad = Set.of("1", "true").contains(attribute(xml, "fullCalcOnLoad"));
            case "Relationship" -> {
                String target = attribute(xml, "Target").toLowerCase(Locale.ROOT);
                partById.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
            default -> {}
        }
    }

    private void count() {
        limits.countLine(file.toString(), 0, 1);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The sizes that a zip file declares may be false. */
    private InputStream counted(InputStream content) {
        return new FilterInputStream(content) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unzippedBytes += Math.max(0, count);
                requireSize(unzippedBytes);
                return count;
            }
        };
    }

    private void requireSize(long bytes) {
        if (bytes > (long) FileLimits.UNZIPPED_MB * FileLimits.MEGABYTE) {
            throw new UserException("files.tooLargeUnzipped", file, FileLimits.UNZIPPED_MB);
        }
    }
}
