package tally.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * Words from the staff to a student, which change no score.
 *
 * @param about an exercise's id or a mark's name; null for the work as a whole
 */
public record StaffComment(@Nullable String about, String text) {}
