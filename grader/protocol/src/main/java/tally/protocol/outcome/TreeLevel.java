package tally.protocol.outcome;

import org.jspecify.annotations.Nullable;

/**
 * One level of a recursion tree.
 *
 * @param size the typical size of a call's input; null where it cannot be told
 * @param work the steps that the level's calls took themselves
 */
public record TreeLevel(long calls, @Nullable Long size, long work) {}
