package headroom.schedule;

/** The steps from {@code from} to {@code to}, excluded. */
record Window(int from, int to) {
    int size() {
        return to - from;
    }

    boolean contains(int t) {
        return t >= from && t < to;
    }
}
