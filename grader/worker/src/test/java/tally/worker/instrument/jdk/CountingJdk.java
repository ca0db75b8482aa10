package tally.worker.instrument.jdk;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Runs probes in a second JVM, on a copy of this JDK's library that counts its own instructions.
 * Native code that makes or copies an array counts one for each slot. It shares no code with the
 * meter, so that the two cannot share a mistake.
 */
final class CountingJdk {
  private static final String COUNTER = "java/lang/InstructionCount";
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(java/(util|math|io|text|nio)/|sun/nio/cs/|jdk/internal/(math/|util/ArraysSupport)"
              + "|java/lang/(String|AbstractString|Char|Iterable|Integer|Long|Double)).*\\.class");
  private static final Pattern CLASS_LOADING = Pattern.compile("java/(util/(zip|jar)|nio/\\w+)/.*");

  private CountingJdk() {}

  /**
   * Starts the JVM. It reads "subject call size" lines from a file, and prints a count for each.
   */
  static Process start(Map<String, byte[]> probes, List<String> runs, Path folder, Path counts)
      throws IOException {
    Path library = folder.resolve("library.jar");
    writeLibrary(library);
    for (Map.Entry<String, byte[]> probe : probes.entrySet()) {
      Files.write(folder.resolve(probe.getKey() + ".class"), counting(probe.getValue()));
    }
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--patch-module=java.base=" + library,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:DisableIntrinsic=_vectorizedMismatch",
            "-cp",
            folder + File.pathSeparator + System.getProperty("java.class.path"),
            CountingJdk.class.getName(),
            Files.write(folder.resolve("runs"), runs).toString())
        .redirectErrorStream(true)
        .redirectOutput(counts.toFile())
        .start();
  }

  public static void main(String[] arguments) throws Exception {
    Field counter = Class.forName(COUNTER.replace('/', '.')).getField("count");
    for (String run : Files.readAllLines(Path.of(arguments[0]))) {
      Callable<?> call = AuditTable.prepare(CountingJdk.class.getClassLoader(), run);
      long before = counter.getLong(null);
      call.call();
      System.out.println(counter.getLong(null) - before);
    }
  }

  private static void writeLibrary(Path jar) throws IOException {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", "java.base");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(base)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : files.distinct().toList()) {
        String name = base.relativize(file).toString();
        if (LIBRARY.matcher(name).matches()
            && (name.contains("charset") || !CLASS_LOADING.matcher(name).matches())) {
          out.putNextEntry(new ZipEntry(name));
          out.write(counting(Files.readAllBytes(file)));
        }
      }
      ClassWriter counter = new ClassWriter(0);
      counter.visit(Opcodes.V17, ACC_PUBLIC, COUNTER, null, "java/lang/Object", null);
      counter.visitField(ACC_PUBLIC | ACC_STATIC, "count", "J", null, null);
      out.putNextEntry(new ZipEntry(COUNTER + ".class"));
      out.write(counter.toByteArray());
    }
  }

  private static byte[] counting(byte[] file) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, ClassReader.SKIP_DEBUG);
    type.methods.stream().filter(it -> !it.name.equals("<clinit>")).forEach(CountingJdk::count);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    try {
      return writer.toByteArray();
    } catch (MethodTooLargeException tableOfConstants) {
      return file;
    }
  }

  /** Each run of instructions is counted at its end, where no frame or label is disturbed. */
  private static void count(MethodNode method) {
    int run = 0;
    for (AbstractInsnNode node : method.instructions.toArray()) {
      int opcode = node.getOpcode();
      run += opcode >= 0 ? 1 : 0;
      boolean leaves =
          node instanceof JumpInsnNode
              || opcode == Opcodes.ATHROW
              || (opcode >= Opcodes.TABLESWITCH && opcode <= Opcodes.RETURN);
      if (run > 0 && (leaves || node instanceof LabelNode)) {
        method.instructions.insertBefore(node, new IntInsnNode(Opcodes.SIPUSH, run));
        method.instructions.insertBefore(node, add(Opcodes.I2L));
        run = 0;
      }
      method.instructions.insertBefore(node, nativeWork(node));
    }
  }

  private static InsnList nativeWork(AbstractInsnNode node) {
    String call = node instanceof MethodInsnNode it ? it.owner + "." + it.name + it.desc : "";
    if (node.getOpcode() == Opcodes.NEWARRAY
        || node.getOpcode() == Opcodes.ANEWARRAY
        || call.startsWith("java/lang/System.arraycopy")
        || call.startsWith("java/lang/reflect/Array.newInstance(Ljava/lang/Class;I)")) {
      return add(Opcodes.DUP, Opcodes.I2L);
    } else if (call.startsWith("[") && call.contains(".clone")) {
      return add(Opcodes.DUP, Opcodes.ARRAYLENGTH, Opcodes.I2L);
    }
    return call.contains(".copyMemory(") && call.endsWith("J)V")
        ? add(Opcodes.DUP2)
        : new InsnList();
  }

  /** Runs these instructions, and adds the long that they leave to the count. */
  private static InsnList add(int... opcodes) {
    InsnList code = new InsnList();
    for (int opcode : opcodes) {
      code.add(new InsnNode(opcode));
    }
    code.add(new FieldInsnNode(Opcodes.GETSTATIC, COUNTER, "count", "J"));
    code.add(new InsnNode(Opcodes.LADD));
    code.add(new FieldInsnNode(Opcodes.PUTSTATIC, COUNTER, "count", "J"));
    return code;
  }
}
