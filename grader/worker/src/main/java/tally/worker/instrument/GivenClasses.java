package tally.worker.instrument;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.util.UsageException;
import tally.worker.bytecode.ClassHierarchy;
import tally.worker.runtime.meter.GivenCode;

/**
 * An exercise's given classes, kept from one student to the next. A class in a jar is metered when
 * it is first loaded, so a large library costs only what is used of it.
 */
public final class GivenClasses implements GivenCode {
  private final MeteringSetup setup;
  private final Map<String, ClassNode> outlines = new HashMap<>();
  private final ClassHierarchy hierarchy = new ClassHierarchy(List.of(), this::outline);
  private final Map<String, byte[]> metered = new HashMap<>();
  private final Map<String, Set<String>> keys = new HashMap<>();

  public GivenClasses(MeteringSetup setup) {
    this.setup = setup;
  }

  MeteringSetup setup() {
    return setup;
  }

  /** Refuses a probe of a class that no jar or source has: it would pass every bound. */
  public void checkProbes() {
    for (String probe : setup.jars().byName().isEmpty() ? List.<String>of() : setup.probes()) {
      String type = probe.substring(0, probe.lastIndexOf('.'));
      if (names().noneMatch(name -> isNamed(name, type))) {
        throw new UsageException(
            "exercise.json: \"probes\" names " + probe + ", which is no method of a given type.");
      }
    }
  }

  static String methodKey(String owner, String method) {
    return owner + "." + method;
  }

  /** Whether a class is the one that an author means by {@code Point} or {@code geo.Point}. */
  static boolean isNamed(String internalName, String written) {
    return ("." + internalName.replace('/', '.').replace('$', '.')).endsWith("." + written);
  }

  @Override
  public synchronized byte @Nullable [] jarClass(String name) {
    byte[] file = setup.jars().byName().get(name);
    return file == null
        ? null
        : metered.computeIfAbsent(name, unused -> Instrumenter.instrumentJarClass(name, this));
  }

  @Override
  public List<String> probes() {
    return setup.probes();
  }

  /** A name covers its overloads, the method that the class inherits, and given overrides. */
  @Override
  public synchronized Set<String> methodKeys(String name) {
    return keys.computeIfAbsent(name, this::findKeys);
  }

  /** A given class without its code, or a bare class to hand in; null for any other name. */
  synchronized @Nullable ClassNode outline(String name) {
    ClassNode outline = outlines.get(name);
    if (outline != null) {
      return outline;
    }
    byte[] file = setup.given().byName().getOrDefault(name, setup.jars().byName().get(name));
    outline = new ClassNode();
    if (file != null) {
      new ClassReader(file).accept(outline, ClassReader.SKIP_CODE);
    } else if (setup.handedIn().contains(name)) {
      outline.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    } else {
      return null;
    }
    outlines.put(name, outline);
    return outline;
  }

  private Set<String> findKeys(String name) {
    int dot = name.lastIndexOf('.');
    String className = name.substring(0, Math.max(0, dot));
    boolean constructor = name.endsWith(".new");
    String method = constructor ? "<init>" : name.substring(dot + 1);
    Set<String> found = new HashSet<>();
    for (String owner : names().filter(it -> isNamed(it, className)).toList()) {
      List<String> declaring =
          (constructor ? Stream.of(owner) : hierarchy.ancestors(owner).stream())
              .filter(type -> declares(type, method))
              .toList();
      declaring.forEach(type -> found.add(methodKey(type, method)));
      if (!constructor && !declaring.isEmpty()) {
        names()
            .filter(type -> declares(type, method) && hierarchy.ancestors(type).contains(owner))
            .forEach(type -> found.add(methodKey(type, method)));
      }
    }
    return Set.copyOf(found);
  }

  private Stream<String> names() {
    return Stream.concat(
        setup.given().byName().keySet().stream(), setup.jars().byName().keySet().stream());
  }

  private boolean declares(String type, String method) {
    ClassNode outline = outline(type);
    return outline != null
        && outline.methods.stream()
            .anyMatch(it -> it.name.equals(method) && (it.access & Opcodes.ACC_PRIVATE) == 0);
  }
}
