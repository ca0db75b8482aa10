package tally.worker.runtime.prices;

/**
 * What prices need to know of a container, or of the container behind a view.
 *
 * @param before items of the backing list ahead of a sublist
 * @param beyond items of the backing list after a sublist
 * @param treeSize for a range of a tree, whose own size takes a walk, the whole tree's; else -1
 * @param backwards whether the view shows the backing list from its last item to its first
 */
record ContainerInfo(
    ContainerKind kind, double before, double beyond, double treeSize, boolean backwards) {
  static final ContainerInfo ARRAY = new ContainerInfo(ContainerKind.ARRAY, 0, 0, -1, false);
  static final ContainerInfo COPYING = new ContainerInfo(ContainerKind.COPYING, 0, 0, -1, false);
  static final ContainerInfo LINKED = new ContainerInfo(ContainerKind.LINKED, 0, 0, -1, false);
  static final ContainerInfo SEQUENCE = new ContainerInfo(ContainerKind.SEQUENCE, 0, 0, -1, false);
  static final ContainerInfo HASH = new ContainerInfo(ContainerKind.HASH, 0, 0, -1, false);
  static final ContainerInfo IDENTITY = new ContainerInfo(ContainerKind.IDENTITY, 0, 0, -1, false);
  static final ContainerInfo TREE = new ContainerInfo(ContainerKind.TREE, 0, 0, -1, false);
  static final ContainerInfo HEAP = new ContainerInfo(ContainerKind.HEAP, 0, 0, -1, false);
  static final ContainerInfo OWN = new ContainerInfo(ContainerKind.OWN, 0, 0, -1, false);

  static ContainerInfo whole(ContainerKind kind) {
    return switch (kind) {
      case ARRAY -> ARRAY;
      case COPYING -> COPYING;
      case LINKED -> LINKED;
      case SEQUENCE -> SEQUENCE;
      case HASH -> HASH;
      case IDENTITY -> IDENTITY;
      case TREE -> TREE;
      case HEAP -> HEAP;
      case OWN -> OWN;
    };
  }

  /** The same items in the opposite order. */
  ContainerInfo reversed() {
    return kind == ContainerKind.ARRAY || before + beyond > 0
        ? new ContainerInfo(kind, before, beyond, treeSize, !backwards)
        : this;
  }

  /** A sublist that leaves out this many items at the view's start and at its end. */
  ContainerInfo trimmed(double atStart, double atEnd) {
    return backwards
        ? new ContainerInfo(kind, before + atEnd, beyond + atStart, -1, true)
        : new ContainerInfo(kind, before + atStart, beyond + atEnd, -1, false);
  }

  /** How many of a view's own items follow the given place in the backing list. */
  double following(double index, double size) {
    return backwards ? index : size - index;
  }

  boolean isRange() {
    return treeSize >= 0;
  }
}
