package tally.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Inputs;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Classes;
import tally.protocol.source.SourceFile;
import tally.worker.compile.Compilation;
import tally.worker.compile.GivenTypes;
import tally.worker.compile.Javac;

/** The least that grading could cost: a warm compiler, and the same inputs run with no meter. */
final class Floor {
  private static final ThreadLocal<Javac> JAVAC = ThreadLocal.withInitial(Javac::new);

  private record Prepared(String home, Classes checks, ClassLoader library) {}

  private final SampleClass samples;
  private final JsonNode submissions;
  private final Map<String, Prepared> prepared = new HashMap<>();

  /**
   * @param results Tally's results for the same students, which tell how far each ladder went
   */
  Floor(SampleClass samples, Path results) throws IOException {
    this.samples = samples;
    this.submissions = new ObjectMapper().readTree(results.toFile()).get("submissions");
    for (String id : SampleClass.EXERCISES) {
      Exercise exercise = samples.course().exercise(id);
      String home = exercise.reference().roots().get(0).packageName();
      Classes library = JAVAC.get().checks(exercise.library().sources(), List.of()).classes();
      Classes checks =
          JAVAC.get().checks(exercise.checks(), List.of(library, compile(id, 0, home))).classes();
      prepared.put(
          id,
          new Prepared(home, checks, new Loader(Floor.class.getClassLoader(), List.of(library))));
    }
  }

  void grade(int student) throws ReflectiveOperationException {
    for (JsonNode result : submissions.get(student).get("exercises")) {
      String id = result.get("id").asText();
      Prepared exercise = Objects.requireNonNull(prepared.get(id));
      ClassLoader loader =
          new Loader(
              exercise.library(),
              List.of(exercise.checks(), compile(id, student, exercise.home())));
      for (String name : exercise.checks().byName().keySet()) {
        for (Method method : loader.loadClass(name.replace('/', '.')).getDeclaredMethods()) {
          if (method.isAnnotationPresent(Test.class)) {
            run(method, result);
          }
        }
      }
    }
  }

  private Classes compile(String id, int student, String home) {
    SourceFile solution =
        new SourceFile(
            samples.solution(id, student, SampleClass.Kind.RIGHT),
            "",
            List.of(),
            List.of(),
            List.of());
    Compilation compiled =
        JAVAC
            .get()
            .solution(
                List.of(GivenTypes.moved(solution, home)), samples.course().exercise(id).given());
    if (!compiled.succeeded()) {
      throw new IllegalStateException(compiled.problems().toString());
    }
    return compiled.classes();
  }

  private static void run(Method test, JsonNode result) throws ReflectiveOperationException {
    DisplayName named = test.getAnnotation(DisplayName.class);
    Set<String> climbed = new HashSet<>();
    for (JsonNode check : result.get("checks")) {
      if (check
          .get("name")
          .asText()
          .replace(" ", "")
          .equalsIgnoreCase((named == null ? test.getName() : named.value()).replace(" ", ""))) {
        check
            .get("measurements")
            .forEach(
                rung -> climbed.add(rung.get("family").asText() + " " + rung.get("n").asInt()));
      }
    }
    Object[] arguments =
        Stream.of(test.getParameterTypes())
            .map(
                type ->
                    type == Inputs.class
                        ? new Unmetered.PlainInputs(1, 40, 200, false)
                        : new Unmetered.PlainLadder(16, 4096, 2, climbed))
            .toArray();
    Constructor<?> constructor = test.getDeclaringClass().getDeclaredConstructor();
    constructor.setAccessible(true);
    test.setAccessible(true);
    test.invoke(constructor.newInstance(), arguments);
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes = new HashMap<>();

    Loader(ClassLoader parent, List<Classes> entries) {
      super(parent);
      entries.forEach(entry -> classes.putAll(entry.byName()));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name.replace('.', '/'));
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
