package tally.worker.runtime.meter;

import tally.protocol.util.Amounts;

/** Tells a student why their code was stopped. */
final class StopMessages {
  private StopMessages() {}

  static Stop stop(Stop.Kind kind, String message, int site) {
    return new Stop(
        kind,
        message,
        site == CodeMap.NOWHERE ? null : Meter.runCounters.site(site).location(),
        Stop.Runaway.NONE);
  }

  static String dearCall(int site, String call, long price) {
    return "Stopped before %s%s, which would take %s steps; the budget is %s."
        .formatted(call, at(site), Amounts.of(price), Amounts.of(Meter.runCounters.stepLimit));
  }

  static String depth(int site) {
    int limit = Meter.runCounters.depthLimit;
    return "Recursion went %s calls deep%s. Is a base case missing, or does a call barely shrink its input?"
        .formatted(Amounts.of(limit), at(site));
  }

  static String allocation(int site) {
    return "Stopped%s after allocating %s array slots and objects%s."
        .formatted(
            at(site),
            Amounts.of(Meter.runCounters.allocationLimit),
            Initialisers.running() ? " to set up static fields" : "");
  }

  static String hugeRequest(int site, long slots, long mostBytes) {
    return "Stopped%s, which asks for room for %s items at once. One array, list or string may take %s MB."
        .formatted(at(site), Amounts.of(slots), mostBytes >> 20);
  }

  static String initialiserSteps(int site) {
    return "Setting up static fields was stopped after %s steps%s. Does a static block or a field's initial value loop for ever?"
        .formatted(Amounts.of(Initialisers.BUDGET.steps()), at(site));
  }

  static String initialiserDepth(int site) {
    return "Recursion went %s calls deep%s while setting up static fields. Is a base case missing?"
        .formatted(Amounts.of(Initialisers.BUDGET.depth()), at(site));
  }

  static String refusal(int site, String message) {
    return site == CodeMap.NOWHERE
        ? message
        : Meter.runCounters.site(site).location() + ": " + message;
  }

  static String memory(int site) {
    return "Ran out of memory%s. Is something kept that is no longer needed?".formatted(at(site));
  }

  static String stack(int site) {
    return "The stack overflowed%s. Is a base case missing, or does a structure contain itself?"
        .formatted(at(site));
  }

  private static String at(int site) {
    return site == CodeMap.NOWHERE ? "" : " at " + Meter.runCounters.site(site).location();
  }
}
