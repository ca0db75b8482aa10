package tally.engine.explain;

import tally.engine.model.source.Location;

/** The line to look at first, and what to tell the student about it. */
public record Hot(Location location, String sentence) {}
