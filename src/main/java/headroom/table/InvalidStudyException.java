package headroom.table;

import headroom.message.Message;
import headroom.message.UserException;
import java.util.List;
import java.util.stream.Collectors;

/** A study that cannot be used, with everything that is wrong with it. */
public final class InvalidStudyException extends UserException {
    private final List<Problem> problems;

    public InvalidStudyException(List<Problem> problems) {
        super(Message.of(
                "study.invalid", problems.stream().filter(Problem::isError).count()));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return problems.stream().filter(Problem::isError).map(Problem::text).collect(Collectors.joining("\n"));
    }
}
