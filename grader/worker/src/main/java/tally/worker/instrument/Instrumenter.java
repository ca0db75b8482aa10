package tally.worker.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.worker.instrument.jdk.LibraryCalls;
import tally.worker.instrument.jdk.RecordMethods;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.InstrumentedProgram;

/** Turns compiled classes into a {@link InstrumentedProgram} that the meter can count and stop. */
public final class Instrumenter {
  private final Classes submitted;
  private final Classes given;
  private final Rules rules;
  private final List<String> probes;

  /** The methods that are too large for full detail. */
  private final Map<MethodKey, MeteringLevel> details = new HashMap<>();

  private Instrumenter(Classes submitted, Classes given, Rules rules, List<String> probes) {
    this.submitted = submitted;
    this.given = given;
    this.rules = rules;
    this.probes = probes;
  }

  /**
   * Instruments classes that already have their final names.
   *
   * @param probes methods, such as {@code Point.distanceTo}, whose calls are counted as probes
   */
  public static InstrumentedProgram instrument(
      Classes submitted, Classes given, Rules rules, List<String> probes) {
    Instrumenter instrumenter = new Instrumenter(submitted, given, rules, probes);
    while (true) {
      try {
        return instrumenter.attempt();
      } catch (MethodTooLargeException e) {
        MethodKey method = new MethodKey(e.getClassName(), e.getMethodName(), e.getDescriptor());
        instrumenter.details.put(method, instrumenter.detail(method).less().orElseThrow(() -> e));
      }
    }
  }

  private InstrumentedProgram attempt() {
    List<ClassNode> classes = read();
    ClassHierarchy hierarchy = new ClassHierarchy(classes);
    Finalizers.disarm(classes, hierarchy);
    boolean stateful = new StaticState(classes).addResets();
    CallGraph graph = new CallGraph(classes, hierarchy);
    CodeMapBuilder map = new CodeMapBuilder(new PrintStatements(classes));
    Map<String, Integer> ownMethods = new HashMap<>();
    for (ClassNode type : classes) {
      boolean isGiven = given.byName().containsKey(type.name);
      ownMethods.put(type.name, type.methods.size());
      for (MethodNode method : type.methods) {
        if (method.instructions.size() > 0) {
          MethodKey key = MethodKey.of(type, method);
          int cycle = isGiven ? CodeMap.NONE : graph.cycleOf(key);
          boolean hasNoLines = isGiven || RecordMethods.isGenerated(method);
          MeteringPlan plan =
              new MeteringPlan(hasNoLines, isProbe(type, method), cycle, detail(key));
          new MethodRewriter(type, method, plan, map).rewrite();
        }
      }
    }
    LibraryCalls.rewrite(classes, rules);
    Map<String, byte[]> written = new TreeMap<>();
    for (ClassNode type : classes) {
      written.put(type.name, ClassFiles.write(type, ownMethods.getOrDefault(type.name, 0)));
    }
    return new InstrumentedProgram(new Classes(written), stateful, map.build(graph.cycles()));
  }

  private List<ClassNode> read() {
    Map<String, byte[]> files = new TreeMap<>(submitted.byName());
    files.putAll(given.byName());
    List<ClassNode> classes = new ArrayList<>();
    for (byte[] file : files.values()) {
      ClassNode type = new ClassNode();
      new ClassReader(file).accept(type, ClassReader.EXPAND_FRAMES);
      classes.add(type);
    }
    return classes;
  }

  private MeteringLevel detail(MethodKey method) {
    return details.getOrDefault(method, MeteringLevel.FULL);
  }

  private boolean isProbe(ClassNode type, MethodNode method) {
    if (probes.isEmpty() || MethodKey.isBridge(method)) {
      return false;
    }
    String name = "." + type.name.replace('/', '.').replace('$', '.') + "." + method.name;
    return probes.stream().anyMatch(probe -> name.endsWith("." + probe));
  }
}
