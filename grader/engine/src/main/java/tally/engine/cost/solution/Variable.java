package tally.engine.cost.solution;

/** A parameter or a field. */
public record Variable(String name, JavaType type) {}
