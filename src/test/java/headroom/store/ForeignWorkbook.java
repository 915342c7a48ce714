package headroom.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a workbook from its XML, as a program other than Headroom would. */
public final class ForeignWorkbook {
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String properties = "";
    private String shared = "";

    public static String date(double serial) {
        return " s=\"1\"><v>" + serial + "</v>";
    }

    public static String percent(double share) {
        return " s=\"2\"><v>" + share + "</v>";
    }

    public static String number(double value) {
        return "><v>" + value + "</v>";
    }

    public static String text(String text) {
        return " t=\"inlineStr\"><is><t>" + text + "</t></is>";
    }

    /** @param rows each cell is what follows its address in its tag; empty for no cell */
    public ForeignWorkbook sheet(String name, List<List<String>> rows, String... merged) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r=\"" + row + "\">");
            char column = 'A';
            for (String cell : rows.get(row - 1)) {
                xml.append(cell.isEmpty() ? "" : "<c r=\"" + column + row + "\"" + cell + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        xml.append("</sheetData><mergeCells>");
        Arrays.stream(merged).forEach(range -> xml.append("<mergeCell ref=\"" + range + "\"/>"));
        sheets.put(name, xml + "</mergeCells></worksheet>");
        return this;
    }

    /** Adds XML after the cells of a sheet. */
    public ForeignWorkbook ending(String sheet, String element) {
        sheets.computeIfPresent(sheet, (name, xml) -> xml.replace("</worksheet>", element + "</worksheet>"));
        return this;
    }

    public ForeignWorkbook with(String workbookElement) {
        properties += workbookElement;
        return this;
    }

    public ForeignWorkbook sharing(String items) {
        shared = items;
        return this;
    }

    public Path write(Path file) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = parts.size() + 1;
            parts.put("xl/worksheets/s" + id + ".xml", xml);
            list.append("<sheet name=\"%s\" sheetId=\"%d\" r:id=\"r%d\"/>".formatted(name, id, id));
            links.append("<Relationship Id=\"r%d\" Target=\"worksheets/s%d.xml\"/>".formatted(id, id));
        });
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE
                        + "styles+xml\"/><Override PartName=\"/xl/strings.xml\" ContentType=\"" + TYPE
                        + "sharedStrings+xml\"/></Types>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN
                        + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
                        + properties
                        + "<sheets>" + list + "</sheets></workbook>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/><xf numFmtId=\"10\"/></cellXfs></styleSheet>");
        parts.put("xl/strings.xml", "<sst>" + shared + "</sst>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
