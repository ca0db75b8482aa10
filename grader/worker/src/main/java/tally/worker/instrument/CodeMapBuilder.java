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

  int add(CodeMap.Loop loop) {
    loops.add(loop);
    return loops.size() - 1;
  }

  CodeMap build(int cycles) {
    return new CodeMap(
        List.copyOf(sites), List.copyOf(blocks), List.copyOf(loops), List.copyOf(methods), cycles);
  }
}
