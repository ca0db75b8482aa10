package tally.worker.instrument;

import java.util.ArrayList;
import java.util.List;
import tally.worker.runtime.meter.CodeMap;

/** Numbers a program's lines, blocks and loops, and collects them into a {@link CodeMap}. */
final class CodeMapBuilder {
  private final PrintStatements prints;
  private final List<CodeMap.Site> sites = new ArrayList<>(List.of(CodeMap.Site.UNKNOWN));
  private final List<CodeMap.Block> blocks = new ArrayList<>();
  private final List<CodeMap.Loop> loops = new ArrayList<>();
  private final List<CodeMap.Flow> flows = new ArrayList<>();
  private final List<String> methods = new ArrayList<>();
  private final int blockRoom;

  /** {@code blockRoom} is how many blocks may have a counter in {@code Hooks.HITS}. */
  CodeMapBuilder(PrintStatements prints, int blockRoom) {
    this.blockRoom = blockRoom;
    this.prints = prints;
  }

  PrintStatements prints() {
    return prints;
  }

  int addMethod(String name) {
    methods.add(name);
    return methods.size() - 1;
  }

  boolean hasRoomFor(int moreBlocks) {
    return blocks.size() + moreBlocks <= blockRoom;
  }

  int nextBlock() {
    return blocks.size();
  }

  int add(CodeMap.Site site) {
    sites.add(site);
    return sites.size() - 1;
  }

  int add(CodeMap.Block block) {
    blocks.add(block);
    return blocks.size() - 1;
  }

  /** A counter that stands for no instructions. */
  int addCounter() {
    return add(new CodeMap.Block(new int[0], new int[0], 0, 0));
  }

  void add(CodeMap.Flow flow) {
    flows.add(flow);
  }

  int add(CodeMap.Loop loop) {
    loops.add(loop);
    return loops.size() - 1;
  }

  /** Follows the flows backwards, to find what one count of each counter stands for. */
  private List<CodeMap.Arithmetic> arithmetic() {
    long[] multiplications = new long[blocks.size()];
    long[] divisions = new long[blocks.size()];
    for (int id = 0; id < blocks.size(); id++) {
      multiplications[id] = blocks.get(id).multiplications();
      divisions[id] = blocks.get(id).divisions();
    }
    for (int i = flows.size() - 1; i >= 0; i--) {
      CodeMap.Flow flow = flows.get(i);
      multiplications[flow.from()] += flow.sign() * multiplications[flow.to()];
      divisions[flow.from()] += flow.sign() * divisions[flow.to()];
    }
    List<CodeMap.Arithmetic> found = new ArrayList<>();
    for (int id = 0; id < blocks.size(); id++) {
      if (multiplications[id] != 0 || divisions[id] != 0) {
        found.add(new CodeMap.Arithmetic(id, multiplications[id], divisions[id]));
      }
    }
    return List.copyOf(found);
  }

  CodeMap build(int cycles) {
    return new CodeMap(
        List.copyOf(sites),
        List.copyOf(blocks),
        List.copyOf(flows),
        arithmetic(),
        List.copyOf(loops),
        List.copyOf(methods),
        cycles);
  }
}
