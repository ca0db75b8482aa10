package tally.worker.runtime.meter;

import tally.protocol.job.Classes;

/**
 * Instrumented code.
 *
 * @param classes the submitted and the given classes
 * @param stateful whether a static field could carry anything from one call to the next
 */
public record InstrumentedProgram(Classes classes, boolean stateful, CodeMap map) {}
