package tally.worker.instrument;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.CodeMap;

/** Enters one method's sites, loops and blocks in the program's map, and keeps their numbers. */
final class MethodMap {
  private final ControlFlow flow;
  private final CodeMapBuilder map;
  private final int[] sites;
  private final int[] blocks;
  private final int callCounter;

  private record OpenLoop(int id, int end) {}

  MethodMap(
      ClassNode type, MethodNode method, ControlFlow flow, MeteringPlan plan, CodeMapBuilder map) {
    this.flow = flow;
    this.map = map;
    sites = new int[flow.size()];
    blocks = new int[flow.size()];
    Arrays.fill(blocks, CodeMap.NONE);
    boolean counted = plan.detail() == MeteringLevel.FULL && map.hasRoomFor(flow.blockCount() + 1);
    boolean startsWithLoop = counted && flow.loopEnd(0) > 0;
    callCounter = startsWithLoop ? map.addCounter() : CodeMap.NONE;
    if (counted) {
      int block = map.nextBlock();
      for (int at = 0; at < flow.size(); at = flow.blockEnd(at)) {
        blocks[at] = block++;
      }
    }
    if (!plan.given()) {
      addSites(fileOf(type), map.prints().lines(type, method), counted);
    }
    for (int at = 0; counted && at < flow.size(); at = flow.blockEnd(at)) {
      map.add(describeBlock(at, plan.given()));
    }
  }

  /** {@link CodeMap#NOWHERE} in a given method. */
  int site(int at) {
    return sites[at];
  }

  /** The block that starts here, or {@link CodeMap#NONE} if its runs are not counted. */
  int block(int at) {
    return blocks[at];
  }

  /** An empty block that counts the calls where the first cannot, or {@link CodeMap#NONE}. */
  int callCounter() {
    return callCounter;
  }

  private void addSites(String file, BitSet printing, boolean counted) {
    Deque<OpenLoop> loops = new ArrayDeque<>();
    Map<Long, Integer> known = new HashMap<>();
    int entry = callCounter == CodeMap.NONE ? blocks[0] : callCounter;
    for (int at = 0; at < flow.size(); at++) {
      while (!loops.isEmpty() && loops.element().end() <= at) {
        loops.pop();
      }
      int line = flow.line(at);
      int loop = loops.isEmpty() ? CodeMap.NONE : loops.element().id();
      if (counted && flow.loopEnd(at) > 0) {
        loop = map.add(new CodeMap.Loop(new Location(file, line), blocks[at], loop));
        loops.push(new OpenLoop(loop, flow.loopEnd(at)));
      }
      long key = ((long) loop << Integer.SIZE) + line;
      Integer site = known.get(key);
      if (site == null) {
        site = map.add(new CodeMap.Site(new Location(file, line), entry, loop, printing.get(line)));
        known.put(key, site);
      }
      sites[at] = site;
    }
  }

  private CodeMap.Block describeBlock(int start, boolean given) {
    int end = flow.blockEnd(start);
    int[] partSites = new int[end - start];
    int[] partSteps = new int[end - start];
    int parts = 0;
    for (int at = start; at < end && !given; at++) {
      if (at == start || sites[at] != sites[at - 1]) {
        partSites[parts++] = sites[at];
      }
      partSteps[parts - 1]++;
    }
    return new CodeMap.Block(
        Arrays.copyOf(partSites, parts),
        Arrays.copyOf(partSteps, parts),
        flow.countInBlock(start, Opcodes.IMUL, Opcodes.DMUL),
        flow.countInBlock(start, Opcodes.IDIV, Opcodes.DREM));
  }

  private static String fileOf(ClassNode type) {
    return type.sourceFile != null
        ? type.sourceFile
        : type.name.substring(type.name.lastIndexOf('/') + 1) + ".java";
  }
}
