package headroom.study;

import headroom.table.Place;
import java.util.Set;

/**
 * When a limit, topology or contingency row applies.
 *
 * @param when the equipment that must all be out
 * @param reserves the reserves that it is for; empty for all of them and for schedules
 * @param fingerprint a hash of the row's text
 */
public record Condition(Set<String> when, Set<String> reserves, Place place, String fingerprint) {}
