package headroom.network.io;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.ValidationLevel;
import com.powsybl.iidm.serde.NetworkSerDe;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.Failures;
import headroom.store.disk.FileLimits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XIIDM and CGMES through PowSyBl, once each XML file is known to be whole and to name nothing outside itself. */
final class XmlNetworks {
    private static final int MOST_MB = 512;
    /** A file names its kind within this many bytes of its start. */
    private static final int HEADER_BYTES = 20_000;

    private final ImportedFile file;
    private final ReadOnlyMemDataSource profiles = new ReadOnlyMemDataSource("");
    private boolean hasSsh;
    private int bytesLeft = MOST_MB * FileLimits.MEGABYTE;

    private XmlNetworks(ImportedFile file) {
        this.file = file;
    }

    static Network xiidm(ImportedFile file) {
        try (InputStream stream = Files.newInputStream(file.path())) {
            XmlNetworks reader = new XmlNetworks(file);
            byte[] xml = reader.take(stream);
            reader.requireWellFormed(xml, "");
            if (!head(xml).contains("/schema/iidm/")) {
                throw file.fault("import.noXiidm");
            }
            return reader.convert(() -> NetworkSerDe.read(new ByteArrayInputStream(xml)), "import.refused");
        } catch (IOException e) {
            throw Failures.reading(file.path(), e);
        }
    }

    static Network cgmes(ImportedFile file) {
        XmlNetworks reader = new XmlNetworks(file);
        try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    reader.unpack(entry.getName(), stream, true);
                }
            }
        } catch (ZipException | EOFException e) {
            throw file.fault("import.badZip");
        } catch (IOException e) {
            throw Failures.reading(file.path(), e);
        }
        CgmesImport importer = new CgmesImport();
        if (!importer.exists(reader.profiles)) {
            throw file.fault("import.noCgmes");
        }
        Properties options = new Properties();
        options.setProperty(CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false");
        Network network = reader.convert(
                () -> importer.importData(reader.profiles, NetworkFactory.findDefault(), options),
                "import.cgmesRefused");
        // Without the SSH profile, PowSyBl sets every load to 0.
        if (!reader.hasSsh && network.getLoadStream().allMatch(load -> load.getP0() == 0)) {
            throw file.fault("import.noOperatingPoint");
        }
        return network;
    }

    /** Operators often zip each profile, and then the set. */
    private void unpack(String name, InputStream stream, boolean outermost) throws IOException {
        String own = name.substring(name.lastIndexOf('/') + 1);
        String lower = own.toLowerCase(Locale.ROOT);
        if (own.startsWith("._")) {
            return; // What macOS adds beside each file.
        }
        if (lower.endsWith(".xml") || lower.endsWith(".rdf")) {
            byte[] xml = take(stream);
            requireWellFormed(xml, name);
            hasSsh |= head(xml).contains("SteadyStateHypothesis");
            profiles.putData(name.replaceAll("[^\\w.-]", "_"), xml);
        } else if (lower.endsWith(".zip") && outermost) {
            ZipInputStream inner = new ZipInputStream(stream, StandardCharsets.ISO_8859_1);
            for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                unpack(name + "/" + entry.getName(), inner, false);
            }
        }
    }

    private byte[] take(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(bytesLeft + 1);
        bytesLeft -= bytes.length;
        if (bytesLeft < 0) {
            throw file.fault("import.tooLarge", MOST_MB);
        }
        return bytes;
    }

    /** A document type is refused, since only one could declare an entity that reads another file or an address. */
    private void requireWellFormed(byte[] xml, String entry) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new ByteArrayInputStream(xml), new DefaultHandler());
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage());
            Message reason =
                    cause.contains("DOCTYPE") ? Message.of("import.doctype") : Message.of("import.badXml", cause);
            String place = entry.isEmpty() ? file.path().toString() : file.path() + " (" + entry + ")";
            throw new UserException(
                    Message.of("import.atLine", place, Integer.toString(Math.max(1, e.getLineNumber())), reason), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Without the zeros that UTF-16 puts between ASCII letters. */
    private static String head(byte[] xml) {
        return new String(xml, 0, Math.min(xml.length, HEADER_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    /** PowSyBl answers a missing or mistyped attribute with any kind of exception. */
    private Network convert(Supplier<Network> conversion, String refusalKey) {
        Network network;
        try {
            network = conversion.get();
        } catch (RuntimeException e) {
            String cause =
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            throw new UserException(Message.of("import.inFile", file.path(), Message.of(refusalKey, cause)), e);
        }
        if (network.getValidationLevel() != ValidationLevel.STEADY_STATE_HYPOTHESIS) {
            throw file.fault("import.noOperatingPoint");
        }
        return network;
    }
}
