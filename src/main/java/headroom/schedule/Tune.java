package headroom.schedule;

final class Tune {
    static final long T0 = System.nanoTime();

    private Tune() {}

    static double get(String k, double d) {
        String v = System.getProperty(k);
        return v == null ? d : Double.parseDouble(v);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void log(int level, String f, Object... a) {
        if (get("v", 0) >= level) {
            System.err.printf(
                    "%6.1f cpu %5.1f %s%n",
                    (System.nanoTime() - T0) / 1e9,
                    java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9,
                    String.format(f, a));
        }
    }
}
