package tally.protocol.job;

import java.util.List;
import java.util.Map;
import tally.protocol.source.TextFile;

/**
 * An exercise's checks, compiled against its reference, with what is needed to compile them again.
 */
public record CompiledChecks(
    List<TextFile> sources,
    Classes classes,
    Map<String, byte[]> resources,
    Classes libraryClasses,
    Map<String, byte[]> libraryJars) {}
