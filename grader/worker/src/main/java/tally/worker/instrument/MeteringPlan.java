package tally.worker.instrument;

/**
 * How one method is to be metered.
 *
 * @param given whether it came with the exercise or the compiler wrote it for a record; its steps
 *     then go to the line that calls it
 * @param probe whether its calls are counted as probes
 * @param cycle the cycle of the call graph that it lies on, or {@code CodeMap.NONE}
 * @param tracksMemory whether it reports its variables, so that memory can be measured
 */
record MeteringPlan(
    boolean given, boolean probe, int cycle, MeteringLevel detail, boolean tracksMemory) {}
