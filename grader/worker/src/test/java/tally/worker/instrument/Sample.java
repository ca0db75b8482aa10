package tally.worker.instrument;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;

/** One source file, compiled by javac, whose static methods of one int can be run on the meter. */
public final class Sample {
  public static final Budget AMPLE = new Budget(2_000_000_000L, 5_000, Long.MAX_VALUE);

  private static final Rules RULES =
      new Rules(List.of(), List.of("java.util.concurrent.FutureTask"), false, false);

  private final String name;
  private final String source;
  private final Map<String, byte[]> classes;

  /** The sample's classes in a loader of their own. */
  public record Loaded(Class<?> main) {
    public Object call(String method, int argument) {
      try {
        return main.getMethod(method, int.class).invoke(null, argument);
      } catch (InvocationTargetException e) {
        return e.getCause();
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }

    /** Starts the meter and makes the call. Returns its result, or what it threw. */
    public Object run(Budget budget, String method, int argument) {
      Meter.start(budget);
      Meter.keepTree();
      Meter.printedInVain();
      return call(method, argument);
    }
  }

  public Sample(String name, String source) {
    this.name = name;
    this.source = source;
    classes = TestCompiler.compile(name, source);
  }

  /** Reads {@code metered/<name>.java} from the test resources. */
  public static Sample named(String name) {
    try (InputStream in = Sample.class.getResourceAsStream("/metered/" + name + ".java")) {
      return new Sample(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line that ends in the comment {@code // @mark}. */
  public Location line(String mark) {
    int at = source.indexOf("// @" + mark + "\n");
    return new Location(name + ".java", (int) source.substring(0, at).lines().count());
  }

  public InstrumentedProgram instrument(List<String> given, List<String> probes) {
    Map<String, byte[]> submitted = new TreeMap<>(classes);
    Map<String, byte[]> handedOut = new TreeMap<>();
    given.forEach(type -> handedOut.put(type, submitted.remove(type)));
    return Instrumenter.instrument(new Classes(submitted), new Classes(handedOut), RULES, probes);
  }

  /** Metered as for an exercise that measures memory. */
  public InstrumentedProgram trackingMemory() {
    Classes none = new Classes(Map.of());
    MeteringSetup setup = new MeteringSetup(none, none, Set.of(), RULES, List.of(), true);
    return Instrumenter.instrument(new Classes(classes), new GivenClasses(setup));
  }

  public Loaded metered() {
    return load(instrument(List.of(), List.of()));
  }

  public Loaded load(InstrumentedProgram program) {
    Meter.load(program);
    return load(program.classes().byName());
  }

  public Loaded plain() {
    return load(classes);
  }

  private Loaded load(Map<String, byte[]> files) {
    ClassLoader loader =
        new ClassLoader(Sample.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String type) throws ClassNotFoundException {
            byte[] file = files.get(type.replace('.', '/'));
            if (file == null) {
              throw new ClassNotFoundException(type);
            }
            return defineClass(type, file, 0, file.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    try {
      return new Loaded(loader.loadClass(name));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
