package tally.worker.runtime.meter;

import tally.protocol.job.Classes;

/**
 * Instrumented code.
 *
 * @param classes the submitted and the given classes, less those in jars
 * @param stateful whether a static field could carry anything from one call to the next
 * @param tracksMemory whether its methods report their variables, so that memory can be measured
 */
public record InstrumentedProgram(
    Classes classes, boolean stateful, CodeMap map, GivenCode given, boolean tracksMemory) {
  public InstrumentedProgram withClasses(Classes other) {
    return new InstrumentedProgram(other, stateful, map, given, tracksMemory);
  }
}
