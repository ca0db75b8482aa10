package tally.worker.recurrence;

import tally.worker.runtime.meter.MeterReading;

/** What the meter saw on one input of size n. */
public record Rung(int n, MeterReading reading) {}
