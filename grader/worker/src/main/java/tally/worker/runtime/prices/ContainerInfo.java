package tally.worker.runtime.prices;

/**
 * What prices need to know of a container, or of the container behind a view.
 *
 * @param before items of the backing list ahead of a sublist
 * @param beyond items of the backing list after a sublist
 * @param treeSize for a range of a tree, whose own size takes a walk, the whole tree's; else -1
 */
record ContainerInfo(ContainerKind kind, double before, double beyond, double treeSize) {
  static final ContainerInfo ARRAY = new ContainerInfo(ContainerKind.ARRAY, 0, 0, -1);
  static final ContainerInfo COPYING = new ContainerInfo(ContainerKind.COPYING, 0, 0, -1);
  static final ContainerInfo LINKED = new ContainerInfo(ContainerKind.LINKED, 0, 0, -1);
  static final ContainerInfo SEQUENCE = new ContainerInfo(ContainerKind.SEQUENCE, 0, 0, -1);
  static final ContainerInfo HASH = new ContainerInfo(ContainerKind.HASH, 0, 0, -1);
  static final ContainerInfo TREE = new ContainerInfo(ContainerKind.TREE, 0, 0, -1);
  static final ContainerInfo HEAP = new ContainerInfo(ContainerKind.HEAP, 0, 0, -1);
  static final ContainerInfo OWN = new ContainerInfo(ContainerKind.OWN, 0, 0, -1);

  static ContainerInfo whole(ContainerKind kind) {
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
