package tally.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.worker.instrument.Instrumenter;
import tally.worker.junit.MemoryLoader;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;

/** The solutions that {@link Overhead} times, as javac wrote them and as instrumented. */
record CompiledWorkloads(Classes classes, InstrumentedProgram program) {
  private static final String NAME = "Workloads";

  static CompiledWorkloads compile() throws IOException {
    Path folder = Files.createTempDirectory("tally-overhead");
    Path source = folder.resolve(NAME + ".java");
    try (InputStream in = Overhead.class.getResourceAsStream("/metered/" + NAME + ".java")) {
      Files.copy(Objects.requireNonNull(in), source);
    }
    String[] arguments = {"-proc:none", "-g", "-encoding", "UTF-8", source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IllegalStateException("Cannot compile " + source);
    }
    Files.delete(source);
    Map<String, byte[]> byName = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        byName.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
        Files.delete(file);
      }
    }
    Files.delete(folder);
    Classes classes = new Classes(byName);
    Rules rules = Rules.NONE;
    return new CompiledWorkloads(
        classes, Instrumenter.instrument(classes, new Classes(Map.of()), rules, List.of()));
  }

  /** Loads the plain code anew, so that the JIT has not seen it. */
  Class<?> plain() throws ClassNotFoundException {
    return load(classes);
  }

  /** Loads the instrumented code anew, and points the meter at it. */
  Class<?> metered() throws ClassNotFoundException {
    Meter.load(program);
    return load(program.classes());
  }

  private static Class<?> load(Classes code) throws ClassNotFoundException {
    return MemoryLoader.library(List.of(code), Map.of()).loadClass(NAME);
  }
}
