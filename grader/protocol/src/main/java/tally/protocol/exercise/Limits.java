package tally.protocol.exercise;

import org.jspecify.annotations.Nullable;

/** An author's budgets for each check. Null means the default. */
public record Limits(@Nullable Long steps, @Nullable Integer depth, @Nullable Long allocation) {}
