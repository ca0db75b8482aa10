package tally.protocol.exercise;

import java.util.List;
import java.util.Map;
import tally.protocol.source.TextFile;

/** A course's {@code lib/} folder: shared sources, and jars by file name. Only checks see it. */
public record CheckLibrary(List<TextFile> sources, Map<String, byte[]> jars) {}
