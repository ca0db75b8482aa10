package tally.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * Identifies a solution apart from its comments, layout and names.
 *
 * @param digest null when the work is not to be compared, as when it adds too little to the starter
 * @param author the same for all who were given this very hand-in, such as the members of a group
 */
public record Fingerprint(@Nullable String digest, String author) {}
