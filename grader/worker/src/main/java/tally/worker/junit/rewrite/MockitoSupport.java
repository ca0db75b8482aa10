package tally.worker.junit.rewrite;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;

/**
 * Lets Mockito work in a worker. By default it attaches an agent and rewrites loaded classes, the
 * JDK's too, which would outlast a student's job. Here it makes subclasses.
 */
public final class MockitoSupport {
  /** The class-path resources that tell Mockito so. */
  public static final Map<String, byte[]> SETTINGS =
      Map.of(
          "mockito-extensions/org.mockito.plugins.MockMaker",
          "mock-maker-subclass".getBytes(StandardCharsets.UTF_8),
          "mockito-extensions/org.mockito.plugins.MemberAccessor",
          "member-accessor-reflection".getBytes(StandardCharsets.UTF_8));

  private MockitoSupport() {}

  /** Drops {@code final} from classes and methods, so that writing it costs a student nothing. */
  public static Classes mockable(Classes solution) {
    return Bytecode.edited(solution, MockitoSupport::dropFinal);
  }

  private static void dropFinal(ClassNode type) {
    if (!List.of("java/lang/Record", "java/lang/Enum").contains(type.superName)) {
      type.access &= ~Opcodes.ACC_FINAL;
      type.methods.forEach(method -> method.access &= ~Opcodes.ACC_FINAL);
      type.innerClasses.stream()
          .filter(inner -> inner.name.equals(type.name))
          .forEach(inner -> inner.access &= ~Opcodes.ACC_FINAL);
    }
  }
}
