package tally.worker.recurrence;

import tally.protocol.source.Location;

/** The line to look at first, and what to tell the student about it. */
public record HotLineFinding(Location location, String sentence) {}
