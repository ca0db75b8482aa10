package tally.worker.program;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;

/**
 * The class that starts a program. It is marked in the bytecode, since linking and the debugger
 * rename classes.
 *
 * @param type its internal name now
 * @param command its name as its author would give it to {@code java}
 */
public record EntryPoint(String type, String command) {
  private static final String MARK = "Ltally/worker/program/EntryPoint$Mark;";

  /**
   * Finds a {@code main} within the given top-level classes.
   *
   * @param owners internal names, the likeliest first
   */
  public static Optional<EntryPoint> within(Classes compiled, List<String> owners) {
    return owners.stream()
        .flatMap(
            owner ->
                compiled.byName().keySet().stream()
                    .filter(name -> (name + "$").startsWith(owner + "$"))
                    .sorted())
        .filter(name -> Bytecode.read(compiled, name).methods.stream().anyMatch(EntryPoint::isMain))
        .findFirst()
        .map(name -> new EntryPoint(name, name.replace('/', '.')));
  }

  public static Optional<EntryPoint> markedIn(Classes program) {
    for (String name : program.byName().keySet()) {
      for (AnnotationNode mark :
          Objects.requireNonNullElse(
              Bytecode.read(program, name).invisibleAnnotations, List.<AnnotationNode>of())) {
        if (mark.desc.equals(MARK)) {
          return Optional.of(new EntryPoint(name, (String) mark.values.get(1)));
        }
      }
    }
    return Optional.empty();
  }

  public Classes markIn(Classes compiled) {
    ClassNode node = Bytecode.read(compiled, type);
    node.visitAnnotation(MARK, false).visit("value", command);

    Map<String, byte[]> marked = new TreeMap<>(compiled.byName());
    marked.put(type, Bytecode.write(node));
    return new Classes(marked);
  }

  /** Calls {@code main} as Java 25 would: it need not be static or public, nor take arguments. */
  static void start(Class<?> type, String[] arguments) throws Throwable {
    Method main;
    try {
      main = type.getDeclaredMethod("main", String[].class);
    } catch (NoSuchMethodException none) {
      main =
          Stream.of(type.getDeclaredMethods())
                  .anyMatch(it -> it.getName().equals("main") && it.getParameterCount() == 0)
              ? type.getDeclaredMethod("main")
              : type.getMethod("main", String[].class);
    }
    main.setAccessible(true);
    try {
      Class.forName(type.getName(), true, type.getClassLoader());
      Object instance = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        instance = constructor.newInstance();
      }
      main.invoke(
          instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  static boolean isMain(MethodNode method) {
    return method.name.equals("main")
        && (method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_ABSTRACT)) == 0
        && (method.desc.equals("([Ljava/lang/String;)V") || method.desc.equals("()V"));
  }
}
