package tally.worker.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A method's original instructions by position, with their lines, basic blocks and loops. */
final class ControlFlow {
  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final Map<LabelNode, Integer> positions = new HashMap<>();
  private final BitSet blockStarts = new BitSet();
  private final int[] lines;
  private final int[] loopEnds;

  ControlFlow(MethodNode method) {
    lines = new int[method.instructions.size()];
    int line = 0;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        positions.put(label, instructions.size());
      } else if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node.getOpcode() >= 0) {
        lines[instructions.size()] = line;
        instructions.add(node);
      }
    }
    loopEnds = new int[size()];
    blockStarts.set(0);
    for (int at = 0; at < size(); at++) {
      List<LabelNode> targets = targets(get(at));
      if (!targets.isEmpty() || returns(get(at)) || get(at).getOpcode() == Opcodes.ATHROW) {
        blockStarts.set(at + 1);
      }
      for (LabelNode target : targets) {
        blockStarts.set(position(target));
        if (position(target) <= at) {
          loopEnds[position(target)] = at + 1;
        }
      }
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      blockStarts.set(position(block.handler));
    }
    blockStarts.set(size());
  }

  int size() {
    return instructions.size();
  }

  AbstractInsnNode get(int at) {
    return instructions.get(at);
  }

  int line(int at) {
    return lines[at];
  }

  int position(LabelNode label) {
    return Objects.requireNonNull(positions.get(label));
  }

  int blockCount() {
    return blockStarts.cardinality() - 1;
  }

  /** The position just after the block that holds this one. */
  int blockEnd(int at) {
    return blockStarts.nextSetBit(at + 1);
  }

  /** The position just after the loop that begins here, or 0 if none does. */
  int loopEnd(int at) {
    return loopEnds[at];
  }

  /** How many instructions, from here to the end of the block, have an opcode in this range. */
  int countInBlock(int start, int firstOpcode, int lastOpcode) {
    int count = 0;
    for (int at = start; at < blockEnd(start); at++) {
      int opcode = get(at).getOpcode();
      count += opcode >= firstOpcode && opcode <= lastOpcode ? 1 : 0;
    }
    return count;
  }

  AbstractInsnNode last(int block) {
    return get(blockEnd(block) - 1);
  }

  boolean leadsTo(LabelNode label, int block) {
    return positions.getOrDefault(label, -1) == block;
  }

  boolean loopsBackFrom(int block) {
    for (LabelNode target : targets(last(block))) {
      if (position(target) <= block) {
        return true;
      }
    }
    return false;
  }

  /** The earliest position that can be reached from here, or one before it. */
  int outermostLoopStart(int at) {
    int start = at;
    for (int head = at - 1; head >= 0; head--) {
      start = loopEnds[head] > start ? head : start;
    }
    return start;
  }

  int returns() {
    int count = 0;
    for (AbstractInsnNode instruction : instructions) {
      count += returns(instruction) ? 1 : 0;
    }
    return count;
  }

  boolean makesCalls(int from, int to) {
    for (int at = from; at < to; at++) {
      if (get(at) instanceof MethodInsnNode || get(at) instanceof InvokeDynamicInsnNode) {
        return true;
      }
    }
    return false;
  }

  boolean mayThrow(int from, int to) {
    for (int at = from; at < to; at++) {
      int opcode = get(at).getOpcode();
      boolean onArray =
          (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
              || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE);
      boolean divides =
          opcode == Opcodes.IDIV
              || opcode == Opcodes.LDIV
              || opcode == Opcodes.IREM
              || opcode == Opcodes.LREM;
      boolean onObject = opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.MULTIANEWARRAY;
      boolean loads = get(at) instanceof LdcInsnNode constant && !(constant.cst instanceof Number);
      if (onArray || divides || onObject || loads) {
        return true;
      }
    }
    return false;
  }

  boolean hasLoop() {
    for (int end : loopEnds) {
      if (end > 0) {
        return true;
      }
    }
    return false;
  }

  static boolean returns(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }

  static List<LabelNode> targets(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return with(table.labels, table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return with(lookup.labels, lookup.dflt);
    }
    return List.of();
  }

  private static List<LabelNode> with(List<LabelNode> cases, LabelNode otherwise) {
    List<LabelNode> all = new ArrayList<>(cases);
    all.add(otherwise);
    return all;
  }
}
