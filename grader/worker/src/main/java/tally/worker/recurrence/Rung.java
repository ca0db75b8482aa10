package tally.worker.recurrence;

import tally.worker.runtime.meter.Reading;

/** What the meter saw on one input of size n. */
public record Rung(int n, Reading reading) {}
