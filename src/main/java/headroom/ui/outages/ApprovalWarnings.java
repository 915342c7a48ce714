package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.outage.NetworkAssessment;
import headroom.outage.OutageAssessment;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the user is warned of before an outage is approved. Any thread. */
final class ApprovalWarnings {
    private static final int MOST_OF_A_KIND = 4;

    private ApprovalWarnings() {}

    /** None if the assessment found it harmless. */
    static List<String> of(Study study, OutageAssessment found, Formats formats) {
        List<String> warnings = new ArrayList<>(few(deficits(study, found, formats)));
        Function<OutageAssessment.Neighbour, String> clash =
                other -> text("outages.doubt.clash", other.work().label(), AssessmentFigures.clashes(other));
        warnings.addAll(few(found.clashes().stream().map(clash).toList()));
        warnings.addAll(few(violations(new AssessmentFigures(study, found), formats)));
        warnings.addAll(few(found.warnings().stream().map(Message::text).toList()));
        if (found.unjudgedHours() > 0) {
            warnings.add(text("planning.unjudged", found.unjudgedHours()));
        } else if (new QueueEntry(found.work()).leavesItsWindow()) {
            warnings.add(text("queue.leavesWindow"));
        }
        return warnings;
    }

    private static List<String> deficits(Study study, OutageAssessment found, Formats formats) {
        return study.reserves().keySet().stream()
                .flatMap(reserve -> found.deficit(reserve, study.isRestored(reserve)).stream())
                .sorted(Comparator.comparingDouble(with -> with.margin().marginOrLeastMw()))
                .map(with -> text(
                        "outages.doubt.deficit",
                        with.margin().reserve(),
                        ReserveForecast.words(Optional.of(with.margin())),
                        formats.step(
                                new Period(with.time(), with.end()),
                                with.margin().hour()),
                        ReserveForecast.words(Optional.of(found.without(with)))))
                .toList();
    }

    /** A network that is insecure with or without the outage is a reason to ask too. */
    private static List<String> violations(AssessmentFigures figures, Formats formats) {
        NetworkAssessment network = figures.found().network();
        List<String> caused = network.caused().stream()
                .map(each -> text(
                        "security.at",
                        formats.time(each.found().start()),
                        each.found().finding().message()))
                .toList();
        return caused.isEmpty() && !figures.isNetworkSecure() ? List.of(text("flows.insecureAnyway")) : caused;
    }

    private static List<String> few(List<String> lines) {
        List<String> shown = new ArrayList<>(lines.subList(0, Math.min(MOST_OF_A_KIND, lines.size())));
        if (lines.size() > MOST_OF_A_KIND) {
            shown.add(text("outages.doubt.more", lines.size() - MOST_OF_A_KIND));
        }
        return shown;
    }
}
