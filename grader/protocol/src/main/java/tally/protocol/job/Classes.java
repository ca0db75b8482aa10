package tally.protocol.job;

import java.util.Map;

/** Bytecode by internal class name, such as {@code a/b/Outer$Inner}. */
public record Classes(Map<String, byte[]> byName) {}
