package headroom.run.solve;

/** Which equations are solved, and how. */
public enum Formulation {
    /** Compact models and the searches built for them. */
    TUNED,
    /** The paper's equations, one problem at a time, on SCIP's default settings. */
    PAPER
}
