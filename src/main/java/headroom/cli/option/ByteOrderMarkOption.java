package headroom.cli.option;

import headroom.cli.console.Terminal;
import headroom.run.export.TableExports;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** {@code --bom}. Excel needs the mark, but a program that reads plain UTF-8 takes it for part of the first header. */
public final class ByteOrderMarkOption {
    @Option(names = "--bom")
    private boolean marked;

    private boolean offered;

    /** Marks each CSV file if asked to. Otherwise it says, once, that Excel would garble one. */
    public UnaryOperator<String> finishCsv(Terminal terminal) {
        return csv -> {
            if (!marked && !offered && csv.chars().anyMatch(character -> character > 127)) {
                offered = true;
                terminal.say("files.offerMark");
            }
            return marked ? TableExports.marked(csv) : csv;
        };
    }
}
