package tally.engine.cost.inputs;

import java.util.List;

/** A property of an input that one word states. */
enum Trait {
  SORTED("sorted ascending asc nondecreasing increasing ordered"),
  DESCENDING("descending desc nonincreasing decreasing reversed"),
  ROTATED("rotated rotatedsorted sortedrotated"),
  DISTINCT("distinct unique noduplicates nodups norepeats disjoint"),
  PERMUTATION("permutation perm"),
  /** Undoes a guess at one of the above. */
  UNSORTED("unsorted any random arbitrary"),
  NONEMPTY("nonempty notempty nonnull notnull"),
  BALANCED("balanced wellformed"),
  SEARCH_TREE("bst searchtree binarysearchtree"),
  GRID("grid matrix square table"),
  TRIANGLE("triangle"),
  INTERVALS("intervals interval ranges"),
  POINTS("points pairs"),
  EDGES("edges edgelist"),
  ADJACENCY("adjacency adjacencylist adjacencylists adj neighbours neighbors"),
  PARENTS("parents parentarray"),
  GRAPH("graph directed"),
  WEIGHTED("weighted"),
  UNDIRECTED("undirected"),
  CONNECTED("connected"),
  ACYCLIC("acyclic dag"),
  TREE("tree");

  /** What the rows of a table may be. */
  static final List<Trait> LAYOUTS = List.of(GRID, TRIANGLE, INTERVALS, POINTS, EDGES, ADJACENCY);

  static final List<Trait> ORDERS = List.of(SORTED, DESCENDING, ROTATED, UNSORTED);
  static final List<Trait> OF_GRAPHS =
      List.of(GRAPH, WEIGHTED, UNDIRECTED, CONNECTED, ACYCLIC, TREE);

  private final String spellings;

  Trait(String spellings) {
    this.spellings = spellings;
  }

  List<String> spellings() {
    return List.of(spellings.split(" "));
  }
}
