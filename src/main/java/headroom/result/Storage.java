package headroom.result;

/**
 * A reservoir at a step's end.
 *
 * @param hm3 the volume above its minimum level
 */
public record Storage(double levelM, double hm3) {}
