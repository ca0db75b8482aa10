package tally.worker.program;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import tally.protocol.job.Classes;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;
import tally.worker.bytecode.Bytecode;
import tally.worker.runtime.pins.ProgramProcess;

/**
 * An author's program that judges output, by the protocol of ICPC problem packages. Like the
 * checks, it is trusted and not metered.
 */
public final class OutputValidator {
  private static final int ACCEPTS = 42;
  private static final int REJECTS = 43;
  private static final int LONGEST_MESSAGE = 2000;

  private static @Nullable Integer status;

  private final Classes classes;
  private final EntryPoint entry;
  private final Function<Classes, ClassLoader> loaders;
  private final Path folder;

  /**
   * Its word on one output.
   *
   * @param message what it wrote for the student
   * @param fault how it ended, if it neither accepted nor rejected
   */
  public record Verdict(boolean accepted, String message, @Nullable String fault) {}

  /** Unwinds the validator in place of ending the worker. */
  private static final class Exited extends Error {
    private static final long serialVersionUID = 1;
  }

  /** Its files are written below the folder. */
  public OutputValidator(Classes compiled, Function<Classes, ClassLoader> loaders, Path folder) {
    this.entry =
        EntryPoint.within(compiled, compiled.byName().keySet().stream().sorted().toList())
            .orElseThrow(() -> new UsageException("validator/ has no main method."));
    this.classes = keptInTheWorker(compiled);
    this.loaders = loaders;
    this.folder = folder.resolve("validation");
  }

  /** Replaces {@code System.exit}. The first status stands, whatever the validator catches. */
  @SuppressWarnings("DoNotCallSuggester")
  public static void exit(int code) {
    status = status == null ? code : status;
    throw new Exited();
  }

  /** Replaces {@code Runtime.exit} and {@code halt}. */
  public static void exit(Runtime runtime, int code) {
    exit(code);
  }

  public Verdict judge(String input, String answer, String output, List<String> flags) {
    try {
      Path feedback = Files.createDirectories(folder.resolve("feedback"));
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  Files.write(folder.resolve("case.in"), input.getBytes(StandardCharsets.UTF_8))
                      .toString(),
                  Files.write(folder.resolve("case.ans"), answer.getBytes(StandardCharsets.UTF_8))
                      .toString(),
                  feedback + File.separator));
      arguments.addAll(flags);
      Throwable thrown = run(arguments, output);
      Path forTeam = feedback.resolve("teammessage.txt");
      String message =
          Files.exists(forTeam)
              ? new String(Files.readAllBytes(forTeam), StandardCharsets.UTF_8).strip()
              : "";
      int code = Objects.requireNonNullElse(status, 0);
      String fault =
          code == ACCEPTS || code == REJECTS
              ? null
              : status == null && thrown != null
                  ? "threw " + thrown
                  : "ended with status " + code + ", and not 42 or 43";
      return new Verdict(
          code == ACCEPTS,
          message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
          fault);
    } catch (IOException e) {
      return new Verdict(false, "", "could not be given its files: " + e.getMessage());
    } finally {
      Folders.remove(folder);
    }
  }

  private @Nullable Throwable run(List<String> arguments, String output) {
    status = null;
    InputStream in = new ByteArrayInputStream(output.getBytes(StandardCharsets.UTF_8));
    // What it prints may give the answer away.
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    return new ProgramProcess(in, nowhere, nowhere)
        .run(
            () -> {
              System.setIn(in);
              System.setOut(nowhere);
              System.setErr(nowhere);
              EntryPoint.start(
                  Class.forName(entry.command(), false, loaders.apply(classes)),
                  arguments.toArray(String[]::new));
            })
        .thrown();
  }

  private static Classes keptInTheWorker(Classes compiled) {
    return Bytecode.edited(
        compiled,
        type ->
            type.methods.forEach(method -> method.instructions.forEach(OutputValidator::redirect)));
  }

  private static void redirect(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      switch (call.owner + "." + call.name) {
        case "java/lang/Thread.start" -> call.name = "run";
        case "java/lang/System.exit", "java/lang/Runtime.exit", "java/lang/Runtime.halt" -> {
          call.desc = call.getOpcode() == Opcodes.INVOKESTATIC ? "(I)V" : "(Ljava/lang/Runtime;I)V";
          call.owner = Type.getInternalName(OutputValidator.class);
          call.name = "exit";
          call.setOpcode(Opcodes.INVOKESTATIC);
        }
        default -> {}
      }
    }
  }
}
