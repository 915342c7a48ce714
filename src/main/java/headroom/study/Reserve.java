package headroom.study;

import java.util.Set;

/**
 * One kind of reserve.
 *
 * @param point how far its units may be loaded
 * @param minutes its deadline; infinite where it has none
 * @param sustainMinutes how long water and charge must be able to keep it up; 0 where they are not counted
 * @param uses the kinds of resource that it may move
 */
public record Reserve(
        String id,
        boolean up,
        Yield point,
        Value minutes,
        Set<String> uses,
        boolean firmOnly,
        Value maxPrice,
        Formula requirement,
        boolean restore,
        Value sustainMinutes) {}
