package tally.engine.model;

/**
 * Identifies a solution apart from its comments, layout and names.
 *
 * @param author the same for all who were given this very hand-in, such as the members of a group
 */
public record Fingerprint(String digest, String author) {}
