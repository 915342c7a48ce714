package headroom.table.spelling;

/** The order of the day, month and year in a date such as {@code 03/02/2027}. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
