package headroom.expression;

import headroom.message.Message;

/** A branch that simplifying or pruning took away, and where it stood in the original text. */
public record Removal(Span origin, Message reason) {}
