package tally.engine.explain;

import tally.engine.meter.Reading;

/** What the meter saw on one input of size n. */
public record Rung(int n, Reading reading) {}
