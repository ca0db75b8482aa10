package tally.reference;

/** An edge between two numbered vertices. In an undirected graph it runs both ways. */
public record Edge(int from, int to, int weight) {}
