package tally.reference;

/** A job that runs from {@code start} until just before {@code finish}, and earns its weight. */
public record Job(int start, int finish, int weight) {}
