package tally.worker.instrument;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import tally.api.Metric;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.util.ClassMentions;

/**
 * What an exercise says about metering, which is the same for every student.
 *
 * @param given the classes compiled from the sources in {@code given/}
 * @param jars the classes in its jars
 * @param handedIn the internal names of the classes that students write, which a jar may call
 * @param probes methods, such as {@code Point.distanceTo}, whose calls are counted as probes
 * @param tracksMemory whether a check may ask for the memory held
 */
public record MeteringSetup(
    Classes given,
    Classes jars,
    Set<String> handedIn,
    Rules rules,
    List<String> probes,
    boolean tracksMemory) {

  /** Whether the checks or their library name {@link Metric#BYTES}. */
  public static boolean asksForMemory(CompiledChecks checks) {
    return Stream.of(checks.classes(), checks.libraryClasses())
        .flatMap(classes -> classes.byName().values().stream())
        .map(ClassMentions::of)
        .anyMatch(
            file -> file.has(Type.getInternalName(Metric.class)) && file.has(Metric.BYTES.name()));
  }

  /** For an exercise with no jars and no check of memory. */
  public static MeteringSetup plain(Classes given, Rules rules, List<String> probes) {
    return new MeteringSetup(given, new Classes(Map.of()), Set.of(), rules, probes, false);
  }
}
