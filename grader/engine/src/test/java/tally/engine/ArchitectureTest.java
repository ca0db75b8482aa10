package tally.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** Holds the one-way flow that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ENGINE = "tally.engine.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tally.engine");

  /** Records and small tools, which any stage may use. */
  private static final Set<String> SHARED = Set.of("model", "source", "text", "files", "wire");

  private static final Set<String> IN_THE_WORKER =
      Set.of("compile", "link", "instrument", "library", "meter", "run", "explain", "worker");

  /** These put stages together, and may import any on their own side of the channel. */
  private static final Set<String> COMPOSERS =
      Set.of("worker", "pipeline", "verify", "kit", "bundle");

  private static final Map<String, Set<String>> BUILDS_ON =
      Map.of(
          "library", Set.of("meter"),
          "link", Set.of("meter"),
          "instrument", Set.of("meter", "library"),
          "explain", Set.of("meter"),
          "run", Set.of("meter", "explain", "library"),
          "platform", Set.of("report"));

  @Test
  void packagesHaveNoCycles() {
    slices().matching("tally.engine.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void stageImportsOnlyWhatItIsHanded() {
    assertThat(
            imports(
                (from, to) ->
                    !COMPOSERS.contains(from)
                        && !SHARED.contains(to)
                        && !BUILDS_ON.getOrDefault(from, Set.of()).contains(to)))
        .isEmpty();
    assertThat(imports((from, to) -> from.equals("model"))).isEmpty();
  }

  @Test
  void studentCodeNeverSharesAProcessWithTheScores() {
    assertThat(
            imports(
                (from, to) ->
                    !SHARED.contains(to)
                        && IN_THE_WORKER.contains(from) != IN_THE_WORKER.contains(to)))
        .isEmpty();
  }

  @Test
  void nothingNeedsTheManagementModule() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.lang.management..", "com.sun.management..")
        .check(CLASSES);
  }

  private static Set<String> imports(BiPredicate<String, String> wanted) {
    Set<String> found = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(
              target ->
                  target.getPackageName().startsWith(ENGINE) && !stage(target).equals(stage(type)))
          .filter(target -> wanted.test(stage(type), stage(target)))
          .forEach(target -> found.add(type.getName() + " -> " + target.getName()));
    }
    return found;
  }

  private static String stage(JavaClass type) {
    return type.getPackageName().substring(ENGINE.length()).split("\\.")[0];
  }
}
