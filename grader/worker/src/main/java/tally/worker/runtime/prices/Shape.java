package tally.worker.runtime.prices;

/**
 * What prices need to know of a container, or of the container behind a view.
 *
 * @param before items of the backing list ahead of a sublist
 * @param beyond items of the backing list after a sublist
 * @param treeSize for a range of a tree, whose own size takes a walk, the whole tree's; else -1
 */
record Shape(Kind kind, double before, double beyond, double treeSize) {
  static final Shape ARRAY = new Shape(Kind.ARRAY, 0, 0, -1);
  static final Shape COPYING = new Shape(Kind.COPYING, 0, 0, -1);
  static final Shape LINKED = new Shape(Kind.LINKED, 0, 0, -1);
  static final Shape SEQUENCE = new Shape(Kind.SEQUENCE, 0, 0, -1);
  static final Shape HASH = new Shape(Kind.HASH, 0, 0, -1);
  static final Shape TREE = new Shape(Kind.TREE, 0, 0, -1);
  static final Shape HEAP = new Shape(Kind.HEAP, 0, 0, -1);
  static final Shape OWN = new Shape(Kind.OWN, 0, 0, -1);

  static Shape whole(Kind kind) {
    return switch (kind) {
      case ARRAY -> ARRAY;
      case COPYING -> COPYING;
      case LINKED -> LINKED;
      case SEQUENCE -> SEQUENCE;
      case HASH -> HASH;
      case TREE -> TREE;
      case HEAP -> HEAP;
      case OWN -> OWN;
    };
  }

  boolean isRange() {
    return treeSize >= 0;
  }
}
