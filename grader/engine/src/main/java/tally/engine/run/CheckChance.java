package tally.engine.run;

import java.util.Random;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Stands in for a check's unseeded randomness, so that every student gets the same inputs. It draws
 * on the running test, so one that is kept in a field still differs from test to test.
 */
public final class CheckChance extends Random {
  private static final long serialVersionUID = 1L;
  private static final String OWNER = Type.getInternalName(CheckChance.class);
  private static final String RANDOM = Type.getInternalName(Random.class);

  private boolean seeded;

  private CheckChance() {
    super(0);
    seeded = false;
  }

  public static Random create() {
    return new CheckChance();
  }

  public static double random() {
    return create().nextDouble();
  }

  @Override
  public synchronized void setSeed(long seed) {
    super.setSeed(seed);
    seeded = true;
  }

  @Override
  protected int next(int bits) {
    return seeded
        ? super.next(bits)
        : Session.current().chance().nextInt() >>> (Integer.SIZE - bits);
  }

  static void redirect(MethodInsnNode call, MethodNode method, ClassNode type) {
    MethodInsnNode create =
        new MethodInsnNode(Opcodes.INVOKESTATIC, OWNER, "create", "()L" + RANDOM + ";");
    switch (call.owner + "." + call.name + call.desc) {
      case "java/lang/Math.random()D" -> call.owner = OWNER;
      case "java/util/Random.<init>()V" -> {
        // In a subclass, this may be the call to super.
        if (!RANDOM.equals(type.superName)) {
          method.instructions.insert(call, create);
          method.instructions.insert(call, new InsnNode(Opcodes.POP));
        }
      }
      case "java/util/Collections.shuffle(Ljava/util/List;)V" -> {
        method.instructions.insertBefore(call, create);
        call.desc = "(Ljava/util/List;L" + RANDOM + ";)V";
        method.maxStack++;
      }
      default -> {}
    }
  }
}
