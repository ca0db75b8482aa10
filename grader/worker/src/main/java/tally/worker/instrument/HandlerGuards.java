package tally.worker.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Keeps a method's handlers from running once the meter has stopped it: each begins with a guard
 * that throws again. javac lets some handlers cover their own start, so the guard is taken out of
 * such a range, or it would throw to itself for ever.
 */
final class HandlerGuards {
  private static final int[] UNLOCK = {
    Opcodes.ASTORE, Opcodes.ALOAD, Opcodes.MONITOREXIT, Opcodes.ALOAD, Opcodes.ATHROW
  };

  private final ControlFlow flow;

  /** By the position of a handler, the label that follows its guard. */
  private final Map<Integer, LabelNode> guardEnds = new HashMap<>();

  HandlerGuards(MethodNode method, ControlFlow flow) {
    this.flow = flow;
    List<TryCatchBlockNode> blocks = new ArrayList<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      int handler = flow.position(block.handler);
      if (onlyUnlocks(handler)) {
        blocks.add(block);
        continue;
      }
      LabelNode guardEnd = guardEnds.computeIfAbsent(handler, unused -> new LabelNode());
      int start = flow.position(block.start);
      if (start < handler && handler < flow.position(block.end)) {
        blocks.add(new TryCatchBlockNode(block.start, block.handler, block.handler, block.type));
      }
      if (start <= handler && handler < flow.position(block.end)) {
        block.start = guardEnd;
      }
      blocks.add(block);
    }
    method.tryCatchBlocks = blocks;
  }

  /** Whether this is javac's handler for {@code synchronized}, which must run and is harmless. */
  boolean onlyUnlocks(int start) {
    if (flow.blockEnd(start) - start != UNLOCK.length) {
      return false;
    }
    for (int i = 0; i < UNLOCK.length; i++) {
      if (flow.get(start + i).getOpcode() != UNLOCK[i]) {
        return false;
      }
    }
    return true;
  }

  /** The guard for the block that starts here, which is empty unless the block is a handler. */
  InsertedCode guard(int start, int site) {
    LabelNode end = guardEnds.get(start);
    return end == null
        ? new InsertedCode()
        : new InsertedCode()
            .announce(site)
            .plain(Opcodes.DUP)
            .hook("caught", "(Ljava/lang/Throwable;)V")
            .add(end);
  }
}
