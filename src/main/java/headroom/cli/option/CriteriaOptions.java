package headroom.cli.option;

import headroom.network.security.ContingencyAnalysis.Criteria;
import headroom.network.security.ContingencyAnalysis.Screening;
import picocli.CommandLine.Option;

/** How a contingency analysis judges. */
public final class CriteriaOptions {
    @Option(names = "--emergency")
    private boolean emergency;

    @Option(names = "--screen", paramLabel = "auto|always|never")
    private Screening screening = Screening.AUTO;

    public Criteria criteria() {
        return new Criteria(emergency, screening);
    }
}
