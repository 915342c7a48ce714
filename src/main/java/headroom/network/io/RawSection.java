package headroom.network.io;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sections of a PSS/E RAW file, in their order, with the fields of each line of a record. A field is written
 * {@code NAME}, or {@code NAME=default}. A leading + means that only version 35 has it. A section with no fields is only skipped.
 */
enum RawSection {
    SYSTEM(35, ""),
    BUS(32, "I NAME BASKV=0 IDE=1 AREA=1 ZONE=1 OWNER=1 VM=1 VA=0 NVHI=0 NVLO=0"),
    LOAD(
            32,
            "I ID=1 STAT=1 AREA=1 ZONE=1 PL=0 QL=0 IP=0 IQ=0 YP=0 YQ=0 OWNER=1 SCALE=1 +INTRPT=0 +DGENP=0 +DGENQ=0 +DGENM=0"),
    FIXED_SHUNT(32, "I ID=1 STAT=1 GL=0 BL=0"),
    GENERATOR(
            32,
            "I ID=1 PG=0 QG=0 QT=9999 QB=-9999 VS=1 IREG=0 +NREG=0 MBASE=0 ZR=0 ZX=1 RT=0 XT=0 GTAP=1 STAT=1 RMPCT=100 PT=9999 PB=-9999"),
    BRANCH(32, "I J CKT=1 R=0 X B=0 +NAME " + Fields.RATES + " GI=0 BI=0 GJ=0 BJ=0 STAT=1"),
    SWITCHING_DEVICE(35, "I J CKT=1 X=0.0001 " + Fields.RATES + " STAT=1"),
    TRANSFORMER(
            32,
            "I J K=0 CKT=1 CW=1 CZ=1 CM=1 MAG1=0 MAG2=0 NMETR=2 NAME STAT=1",
            "R12=0 X12 SBASE12=0 R23=0 X23=0 SBASE23=0 R31=0 X31=0 SBASE31=0 VMSTAR=1 ANSTAR=0",
            Fields.WINDING,
            Fields.WINDING,
            Fields.WINDING),
    AREA(32, "NUMBER ISW=0 PDES=0 PTOL=10 NAME"),
    TWO_TERMINAL_DC(32, "NAME MDC=0 RDC SETVL VSCHD", Fields.CONVERTER, Fields.CONVERTER),
    VSC_DC(32, "NAME MDC=1 RDC", Fields.VSC, Fields.VSC),
    IMPEDANCE_CORRECTION(32, ""),
    MULTI_TERMINAL_DC(32, ""),
    MULTI_SECTION_LINE(32, ""),
    ZONE(32, "NUMBER NAME"),
    INTER_AREA_TRANSFER(32, ""),
    OWNER(32, ""),
    FACTS(
            32,
            "NAME I J=0 MODE=1 PDES=0 QDES=0 VSET=1 SHMX=9999 TRMX=9999 VTMN=0.9 VTMX=1.1 VSMX=1 IMX=0 LINX=0.05 RMPCT=100 OWNER=1 SET1=0 SET2=0 VSREF=0 IREG=0"),
    SWITCHED_SHUNT(
            32,
            "I +ID=1 MODSW=1 ADJM=0 STAT=1 VSWHI=1 VSWLO=1 IREG=0 +NREG=0 RMPCT=100 RMIDNT BINIT=0" + Fields.BLOCKS),
    GNE_DEVICE(32, ""),
    INDUCTION_MACHINE(33, "");

    /** @param fallback null if a record must give it */
    record Field(String name, @Nullable String fallback) {
        boolean isText() {
            return Fields.TEXT.contains(name);
        }

        boolean isWhole() {
            return Fields.WHOLE.matcher(name).matches();
        }
    }

    private static final class Fields {
        static final String RATES =
                "RATE1=0 RATE2=0 RATE3=0 +RATE4=0 +RATE5=0 +RATE6=0 +RATE7=0 +RATE8=0 +RATE9=0 +RATE10=0 +RATE11=0 +RATE12=0";
        static final String WINDING =
                "WINDV=0 NOMV=0 ANG=0 " + RATES + " COD=0 CONT=0 +NODE=0 RMA=1.1 RMI=0.9 VMA=1.1 VMI=0.9 NTP=33 TAB=0";
        static final String CONVERTER = "I NB ANMX ANMN";
        static final String VSC =
                "I TYPE MODE=1 DCSET ACSET=1 ALOSS=0 BLOSS=0 MINLOSS=0 SMAX=0 IMAX=0 PWF=1 MAXQ=9999 MINQ=-9999 IREG=0";
        static final String BLOCKS = IntStream.rangeClosed(1, 8)
                .mapToObj(n -> " +S" + n + "=1 N" + n + "=0 B" + n + "=0")
                .collect(Collectors.joining());
        static final Set<String> TEXT = Set.of("NAME", "ID", "CKT", "RMIDNT");
        static final Pattern WHOLE = Pattern.compile(
                "[IJK]|IDE|AREA|ZONE|OWNER|STAT|SCALE|INTRPT|DGENM|[IN]REG|C[WZM]|NMETR|COD|CONT|NODE|NTP|TAB|NUMBER|ISW|MDC|NB|TYPE|MODE|VSREF|MODSW|ADJM|[SN]\\d");
    }

    private final int since;
    private final String lines;

    RawSection(int since, String... lines) {
        this.since = since;
        this.lines = String.join("\n", lines);
    }

    boolean isIn(int version) {
        return version >= since;
    }

    /** The fields of each line of a record. Any that follow them in a file have no effect on a power flow. */
    List<List<Field>> layout(int version) {
        return lines.lines()
                .map(line -> Stream.of(line.split(" "))
                        .filter(field -> version >= 35 || !field.startsWith("+"))
                        .map(field -> field(field.replace("+", "")))
                        .toList())
                .toList();
    }

    /** As the comments of a file call it. */
    String title() {
        return name().replace('_', ' ');
    }

    private static Field field(String text) {
        int equals = text.indexOf('=');
        return equals < 0
                ? new Field(text, Fields.TEXT.contains(text) ? "" : null)
                : new Field(text.substring(0, equals), text.substring(equals + 1));
    }
}
