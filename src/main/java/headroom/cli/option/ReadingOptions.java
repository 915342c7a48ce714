package headroom.cli.option;

import headroom.cli.console.Terminal;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.table.InvalidStudyException;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a file's text, and its cells that can be read in two ways. */
public final class ReadingOptions {
    @Option(names = "--dates", paramLabel = "ORDER")
    private @Nullable DateOrder dates;

    @Option(names = "--numbers", paramLabel = "MARK")
    private Ambiguities.@Nullable Mark numbers;

    @Option(names = "--encoding", paramLabel = "NAME")
    private @Nullable String encoding;

    /** Null unless one is named. */
    public @Nullable Charset encoding() {
        return charset(encoding);
    }

    public static @Nullable Charset charset(@Nullable String encoding) {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new UserException(Message.of("files.noSuchEncoding", String.valueOf(encoding)), e);
        }
    }

    public Ambiguities.Choices choices() {
        return new Ambiguities.Choices(dates, numbers);
    }

    public StudyFiles.Loaded read(Terminal terminal, Path study) {
        StudyFiles.Loaded loaded;
        try {
            loaded = StudyFiles.read(study, encoding()).settled(choices());
        } catch (InvalidStudyException e) {
            offerEncoding(terminal, e.problems());
            throw e;
        }
        offerEncoding(terminal, loaded.warnings());
        StudyFiles.shareWarning(study).ifPresent(terminal::warn);
        offerChoices(terminal, loaded.layers().base());
        return loaded;
    }

    public void offerEncoding(Terminal terminal, List<Problem> warnings) {
        StudyFiles.garbled(warnings).ifPresent(warning -> terminal.say("files.offerEncoding"));
    }

    /** Says which option would settle what is still open. */
    public void offerChoices(Terminal terminal, Tables tables) {
        if (dates == null) {
            Ambiguities.date(tables).ifPresent(question -> offer(terminal, "--dates", question));
        }
        if (numbers == null) {
            Ambiguities.number(tables).ifPresent(question -> offer(terminal, "--numbers", question));
        }
    }

    public static void offer(Terminal terminal, String option, Ambiguities.Ambiguity<?> question) {
        StringJoiner ways = new StringJoiner(", ");
        question.readings()
                .forEach((way, reading) -> ways.add(
                        Messages.text("files.option", option, way.toString().toLowerCase(Locale.ROOT), reading)));
        terminal.say("files.choose", question.text(), ways);
    }
}
