package headroom.cli;

import headroom.message.Messages;
import headroom.run.StudyFiles;
import headroom.table.Ambiguities;
import headroom.table.DateOrder;
import headroom.table.Tables;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the cells of a file that can be read in two ways. */
final class ReadingOptions {
    @Option(names = "--dates", paramLabel = "ORDER")
    private @Nullable DateOrder dates;

    @Option(names = "--numbers", paramLabel = "MARK")
    private Ambiguities.@Nullable Mark numbers;

    Ambiguities.Choices choices() {
        return new Ambiguities.Choices(dates, numbers);
    }

    StudyFiles.Loaded read(Terminal terminal, Path study) {
        StudyFiles.Loaded loaded = StudyFiles.read(study).settled(choices());
        StudyFiles.shareWarning(study).ifPresent(warning -> terminal.say("cli.warning", warning));
        offerChoices(terminal, loaded.layers().base());
        return loaded;
    }

    /** Says which option would settle what is still open. */
    void offerChoices(Terminal terminal, Tables tables) {
        if (dates == null) {
            Ambiguities.date(tables).ifPresent(question -> offer(terminal, "--dates", question));
        }
        if (numbers == null) {
            Ambiguities.number(tables).ifPresent(question -> offer(terminal, "--numbers", question));
        }
    }

    private static void offer(Terminal terminal, String option, Ambiguities.Question<?> question) {
        terminal.say(
                "files.choose",
                question.text(),
                question.readings().entrySet().stream()
                        .map(reading -> Messages.text(
                                "files.option",
                                option,
                                reading.getKey().toString().toLowerCase(Locale.ROOT),
                                reading.getValue()))
                        .collect(Collectors.joining(", ")));
    }
}
