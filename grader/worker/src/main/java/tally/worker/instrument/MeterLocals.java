package tally.worker.instrument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FrameNode;

/**
 * The local variables that the meter adds to a method, after its own.
 *
 * @param first the number of slots that the method uses itself
 * @param loops how many loops count their rounds in a variable
 */
record MeterLocals(int first, int loops) {
  /** Steps taken and not yet handed to the meter. */
  int pending() {
    return first;
  }

  int callerSite() {
    return first + 1;
  }

  int stepsAtEntry() {
    return first + 2;
  }

  int rounds(int loop) {
    return first + 4 + loop;
  }

  /** The first slot that is free for short-lived values. */
  int spare() {
    return rounds(loops);
  }

  /** The locals of a stack map frame, with these added. */
  List<Object> after(List<Object> own) {
    List<Object> all = new ArrayList<>(own);
    int slots = 0;
    for (Object type : own) {
      slots += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }
    for (; slots < first; slots++) {
      all.add(Opcodes.TOP);
    }
    all.addAll(List.of(Opcodes.INTEGER, Opcodes.INTEGER, Opcodes.LONG));
    all.addAll(Collections.nCopies(loops, Opcodes.INTEGER));
    return all;
  }

  /** A frame in which only these variables are known. */
  FrameNode frame(Object... stack) {
    Object[] locals = after(List.of()).toArray();
    return new FrameNode(Opcodes.F_NEW, locals.length, locals, stack.length, stack);
  }
}
