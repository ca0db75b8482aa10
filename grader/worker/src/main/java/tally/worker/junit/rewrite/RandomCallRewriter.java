package tally.worker.junit.rewrite;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Points the checks' unseeded randomness at {@link SeededRandom}. */
final class RandomCallRewriter {
  private static final String OWNER = Type.getInternalName(SeededRandom.class);
  private static final String RANDOM = "java/util/Random";
  private static final String SECURE = "java/security/SecureRandom";
  private static final String THREAD_LOCAL = "java/util/concurrent/ThreadLocalRandom";
  private static final String GENERATOR = "java/util/random/RandomGenerator";

  private RandomCallRewriter() {}

  /**
   * Whether the class keeps a generator, seeded or not, that one test would move on for the next.
   */
  static boolean sharesGenerator(ClassNode type) {
    return type.fields.stream()
        .anyMatch(field -> field.desc.matches("Ljava/.*Random(Generator)?;"));
  }

  /**
   * ThreadLocalRandom cannot be seeded or extended, so the checks get a Random in its place. They
   * cannot when they exchange one with a solution or a library by that type.
   */
  static List<ClassNode> withoutThreadLocal(List<ClassNode> checks) {
    if (exchangesThreadLocal(checks)) {
      return checks;
    }
    return checks.stream()
        .map(
            type -> {
              ClassNode retyped = new ClassNode();
              type.accept(
                  new ClassRemapper(
                      retyped, new SimpleRemapper(Opcodes.ASM9, THREAD_LOCAL, RANDOM)));
              return retyped;
            })
        .toList();
  }

  /** Says whether the call was one to redirect. */
  static boolean redirect(MethodInsnNode call, MethodNode method, ClassNode type) {
    String parameters = call.desc.substring(0, call.desc.indexOf(')') + 1);
    switch (call.owner + "." + call.name + parameters) {
      case "java/lang/Math.random()", "java/lang/StrictMath.random()" -> call.owner = OWNER;
      case "java/util/UUID.randomUUID()" ->
          method.instructions.set(call, callOf("randomUuid", call.desc));
      // Random.current is what ThreadLocalRandom.current has become.
      case RANDOM + ".current()", GENERATOR + ".getDefault()" ->
          method.instructions.set(call, create());
      case SECURE + ".getInstanceStrong()" -> method.instructions.set(call, secure());
      case GENERATOR + ".of(Ljava/lang/String;)" -> replaceResult(call, method, create());
      case SECURE + ".getInstance(Ljava/lang/String;)" -> replaceResult(call, method, secure());
      case "java/util/SplittableRandom.<init>()" -> passSeed(call, method);
      case RANDOM + ".<init>()" -> {
        // In a subclass, this may be the call to super.
        if (RANDOM.equals(type.superName)) {
          passSeed(call, method);
        } else {
          replaceResult(call, method, create());
        }
      }
      case SECURE + ".<init>()" -> {
        if (SECURE.equals(type.superName)) {
          return false;
        }
        replaceResult(call, method, secure());
      }
      case "java/util/Collections.shuffle(Ljava/util/List;)" -> {
        method.instructions.insertBefore(call, create());
        call.desc = "(Ljava/util/List;L" + RANDOM + ";)V";
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean exchangesThreadLocal(Collection<ClassNode> checks) {
    Set<String> own = checks.stream().map(type -> type.name).collect(Collectors.toSet());
    return checks.stream()
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .anyMatch(
            instruction ->
                instruction instanceof MethodInsnNode call
                    ? isForeign(call.owner, call.desc, own)
                    : instruction instanceof FieldInsnNode field
                        && isForeign(field.owner, field.desc, own));
  }

  private static boolean isForeign(String owner, String descriptor, Set<String> own) {
    return descriptor.contains(THREAD_LOCAL) && !owner.equals(THREAD_LOCAL) && !own.contains(owner);
  }

  private static void replaceResult(MethodInsnNode call, MethodNode method, MethodInsnNode with) {
    method.instructions.insert(call, with);
    method.instructions.insert(call, new InsnNode(Opcodes.POP));
  }

  private static void passSeed(MethodInsnNode constructor, MethodNode method) {
    method.instructions.insertBefore(constructor, callOf("seed", "()J"));
    constructor.desc = "(J)V";
  }

  private static MethodInsnNode create() {
    return callOf("create", "()L" + RANDOM + ";");
  }

  private static MethodInsnNode secure() {
    return callOf("secure", "()L" + SECURE + ";");
  }

  private static MethodInsnNode callOf(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, OWNER, name, descriptor);
  }
}
