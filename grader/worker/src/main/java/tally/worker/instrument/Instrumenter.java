package tally.worker.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;
import tally.worker.bytecode.ClassHierarchy;
import tally.worker.instrument.jdk.LibraryCalls;
import tally.worker.instrument.jdk.RecordMethods;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.Hooks;
import tally.worker.runtime.meter.InstrumentedProgram;

/** Turns compiled classes into an {@link InstrumentedProgram} that the meter can count and stop. */
public final class Instrumenter {
  private final Map<String, byte[]> files;
  private final GivenClasses given;
  private final MeteringSetup setup;

  /** Whether the files come from a given jar, and so must suit every student's program. */
  private final boolean fromJar;

  /** The methods that are too large for full detail. */
  private final Map<MethodKey, MeteringLevel> details = new HashMap<>();

  private Instrumenter(Map<String, byte[]> files, GivenClasses given, boolean fromJar) {
    this.files = files;
    this.given = given;
    this.setup = given.setup();
    this.fromJar = fromJar;
  }

  /** Instruments classes that already have their final names, and the given sources' classes. */
  public static InstrumentedProgram instrument(Classes submitted, GivenClasses given) {
    Map<String, byte[]> files = new TreeMap<>(submitted.byName());
    files.putAll(given.setup().given().byName());
    return new Instrumenter(files, given, false).instrumentToFit();
  }

  /** The same, for an exercise with no jars and no check of memory. */
  public static InstrumentedProgram instrument(
      Classes submitted, Classes given, Rules rules, List<String> probes) {
    return instrument(submitted, new GivenClasses(MeteringSetup.plain(given, rules, probes)));
  }

  static byte[] instrumentJarClass(String name, GivenClasses given) {
    byte[] file = Objects.requireNonNull(given.setup().jars().byName().get(name));
    InstrumentedProgram one = new Instrumenter(Map.of(name, file), given, true).instrumentToFit();
    return Objects.requireNonNull(one.classes().byName().get(name));
  }

  private InstrumentedProgram instrumentToFit() {
    while (true) {
      try {
        return attempt();
      } catch (MethodTooLargeException e) {
        MethodKey method = new MethodKey(e.getClassName(), e.getMethodName(), e.getDescriptor());
        details.put(method, detail(method).less().orElseThrow(() -> e));
      }
    }
  }

  private InstrumentedProgram attempt() {
    List<ClassNode> classes = read();
    ClassHierarchy hierarchy = new ClassHierarchy(classes);
    Finalizers.disarm(classes, hierarchy);
    boolean stateful = new StaticState(classes).addResets();
    CallGraph graph = new CallGraph(classes, hierarchy);
    CodeMapBuilder map =
        new CodeMapBuilder(new PrintStatements(classes), fromJar ? 0 : Hooks.HITS.length);
    Predicate<MethodInsnNode> leftAlone = LibraryCalls.leftAlone(setup.rules());
    Map<String, Integer> ownMethods = new HashMap<>();
    for (ClassNode type : classes) {
      boolean isGiven = fromJar || setup.given().byName().containsKey(type.name);
      boolean tracksMemory = setup.tracksMemory() && FrameTracking.canTrack(type);
      ownMethods.put(type.name, type.methods.size());
      for (MethodNode method : type.methods) {
        if (method.instructions.size() > 0) {
          MethodKey key = MethodKey.of(type, method);
          int cycle = isGiven ? CodeMap.NONE : graph.cycleOf(key);
          boolean hasNoLines = isGiven || RecordMethods.isGenerated(method);
          MeteringPlan plan =
              new MeteringPlan(hasNoLines, isProbe(type, method), cycle, detail(key), tracksMemory);
          new MethodRewriter(type, method, plan, map).rewrite(files::containsKey, leftAlone);
        }
      }
    }
    boolean hasJars = !setup.jars().byName().isEmpty();
    LibraryCalls.rewrite(classes, setup.rules(), hasJars ? given::outline : null);
    Map<String, byte[]> written = new TreeMap<>();
    for (ClassNode type : classes) {
      written.put(type.name, ClassFiles.write(type, ownMethods.getOrDefault(type.name, 0)));
    }
    return new InstrumentedProgram(
        new Classes(written),
        stateful || hasJars,
        map.build(graph.cycles()),
        given,
        setup.tracksMemory());
  }

  private List<ClassNode> read() {
    List<ClassNode> classes = new ArrayList<>();
    for (byte[] file : files.values()) {
      ClassNode type = Bytecode.read(file, ClassReader.EXPAND_FRAMES);
      if ((type.version & 0xFFFF) < Opcodes.V1_5) {
        // The meter loads classes as constants, which older formats cannot.
        type.version = Opcodes.V1_5;
      }
      classes.add(type);
    }
    return classes;
  }

  private MeteringLevel detail(MethodKey method) {
    return details.getOrDefault(method, MeteringLevel.FULL);
  }

  private boolean isProbe(ClassNode type, MethodNode method) {
    return !MethodKey.isBridge(method)
        && setup.probes().stream()
            .anyMatch(probe -> GivenClasses.isNamed(type.name + "." + method.name, probe));
  }
}
