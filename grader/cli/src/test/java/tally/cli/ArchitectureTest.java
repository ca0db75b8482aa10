package tally.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tally.cli.ide.IdeTests;
import tally.protocol.wire.WorkerEntry;
import tally.worker.ReplayMain;
import tally.worker.WorkerMain;

/** Holds the layout that docs/architecture.md describes. Only this module sees all the others. */
class ArchitectureTest {
  /**
   * A line for each package, then what it may import from its own module. "x.*" is x and all below
   * it, and "*" the whole module. The worker and the engine may also import all of the protocol,
   * and the engine its {@link #ENGINE_LEAVES}.
   */
  private static final String IMPORTS =
      """
      protocol.source:
      protocol.exercise: source
      protocol.outcome: source
      protocol.job: source exercise outcome
      protocol.wire: source exercise job
      protocol.util:

      worker: *
      worker.bytecode:
      worker.program: bytecode runtime.meter runtime.pins
      worker.debug: program bytecode check
      worker.compile:
      worker.link: bytecode runtime.meter
      worker.instrument: bytecode instrument.jdk runtime.meter runtime.memory
      worker.instrument.jdk: bytecode instrument.tables runtime.*
      worker.instrument.tables: runtime.prices runtime.pins
      worker.runtime.meter:
      worker.runtime.prices: runtime.meter
      worker.runtime.memory: runtime.meter runtime.prices
      worker.runtime.pins: runtime.meter runtime.prices
      worker.junit: junit.rewrite check check.values runtime.meter runtime.pins
      worker.junit.rewrite: bytecode check.* instrument.jdk runtime.*
      worker.check: program check.values runtime.*
      worker.check.hunt: check check.inputs check.operations check.ladder runtime.meter
      worker.check.values: runtime.meter
      worker.check.inputs: program check check.operations check.values runtime.*
      worker.check.operations: check check.values growth runtime.*
      worker.check.ladder: check check.inputs check.operations growth recurrence runtime.meter
      worker.growth:
      worker.recurrence: growth runtime.meter

      engine.model:
      engine.io:
      engine.text:
      engine.javasource:
      engine.course:
      engine.submissions: submissions.*
      engine.submissions.lms: submissions.archive
      engine.submissions.archive:
      engine.pool: pool.process
      engine.pool.process:
      engine.scoring:
      engine.store:
      engine.assignment: course export.gradebook store
      engine.grading: assignment course submissions pool.* scoring store
      engine.report: report.*
      engine.report.html: report.summary
      engine.report.html.review: assignment report.html report.summary review store
      engine.report.summary:
      engine.review: assignment report.summary store
      engine.review.server: assignment report report.html.* report.summary review store
      engine.export.platform: report report.summary
      engine.export.feedback: report report.summary store submissions.archive
      engine.export.gradebook: report.summary store
      engine.cost: cost.* pool report.summary
      engine.cost.inputs: cost.solution
      engine.cost.solution:
      engine.authoring.drafting: authoring.importing authoring.mutants authoring.verify cost.* course grading pool
      engine.authoring.verify: course grading pool report.summary
      engine.authoring.ide: course
      engine.authoring.importing: course
      engine.authoring.problems: course grading pool
      engine.authoring.kit: authoring.ide authoring.redact course grading pool scoring
      engine.authoring.hunt: grading pool
      engine.authoring.mutants: grading pool report.summary
      engine.authoring.redact:
      engine.authoring.bundle: authoring.kit export.platform

      cli.ide:
      cli.console:
      cli.options: console
      cli: *
      """;

  private static final List<String> ENGINE_LEAVES = List.of("model", "io", "text", "javasource");
  private static final int MOST_CLASSES_IN_A_PACKAGE = 28;

  private static final Map<String, List<String>> ALLOWED =
      IMPORTS
          .lines()
          .filter(line -> !line.isBlank())
          .map(line -> List.of(line.split("[: ]+")))
          .collect(
              toMap(words -> "tally." + words.get(0), words -> words.subList(1, words.size())));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tally.protocol", "tally.worker", "tally.engine", "tally.cli");

  @Test
  void everyPackageIsListed() {
    assertThat(topLevelBy(JavaClass::getPackageName).keySet())
        .containsExactlyInAnyOrderElementsOf(ALLOWED.keySet());
  }

  @Test
  void packagesImportOnlyWhatIsListed() {
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("tally.") && !mayImport(type, target)) {
          forbidden.add(type.getName() + " -> " + target.getName());
        }
      }
    }
    assertThat(forbidden).isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("tally.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void packagesStaySmall() {
    assertThat(topLevelBy(JavaClass::getPackageName))
        .allSatisfy(
            (name, types) ->
                assertThat(types).as(name).hasSizeLessThanOrEqualTo(MOST_CLASSES_IN_A_PACKAGE));
  }

  @Test
  void noTwoClassesInAModuleShareAName() {
    assertThat(topLevelBy(type -> module(type) + " " + type.getSimpleName()).values())
        .filteredOn(namesakes -> namesakes.size() > 1)
        .isEmpty();
  }

  @Test
  void parentNamesTheWorkersMainClass() {
    assertThat(WorkerEntry.MAIN_CLASS).isEqualTo(WorkerMain.class.getName());
    assertThat(WorkerEntry.REPLAY_CLASS).isEqualTo(ReplayMain.class.getName());
  }

  @Test
  void nothingNeedsTheManagementModule() {
    noClasses()
        // Some platforms take that module out. The first never runs there, and the second looks.
        .that()
        .doNotBelongToAnyOf(IdeTests.class, QuickStart.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.lang.management..", "com.sun.management..")
        .check(CLASSES);
  }

  private static boolean mayImport(JavaClass from, JavaClass to) {
    String module = module(from);
    if (!module.equals(module(to))) {
      return switch (module(to)) {
        case "api" -> !module.equals("protocol");
        case "protocol" -> true;
        case "engine" -> module.equals("cli");
        default -> false;
      };
    }
    String target = to.getPackageName();
    return target.equals(from.getPackageName())
        || Stream.concat(
                ALLOWED.getOrDefault(from.getPackageName(), List.of()).stream(),
                module.equals("engine") ? ENGINE_LEAVES.stream() : Stream.empty())
            .anyMatch(pattern -> matches("tally." + module + "." + pattern, target));
  }

  private static boolean matches(String pattern, String name) {
    return pattern.endsWith("*")
        ? (name + ".").startsWith(pattern.substring(0, pattern.length() - 1))
        : name.equals(pattern);
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.")[1];
  }

  /** Groups the top-level classes, less package-info and those generated from page templates. */
  private static Map<String, List<JavaClass>> topLevelBy(Function<JavaClass, String> key) {
    return CLASSES.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !type.getSimpleName().matches("package-info|Jte.*Generated"))
        .collect(groupingBy(key));
  }
}
