package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** Runs the examples in the README and the authoring guide, as they are written there. */
class DocsIT {
  private static final String PROMPT = "$ ./tally ";
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern NAMED_FILE =
      Pattern.compile("(?s)\n`([\\w/.]+)`:\n\n```\\w+\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]+)");

  @TempDir Path folder;

  @Test
  void theReadmesCommandsPrintWhatItShows() throws IOException {
    Files.createSymbolicLink(folder.resolve("submissions"), TallyJar.ROOT.resolve("submissions"));
    Files.createSymbolicLink(folder.resolve("docs"), TallyJar.ROOT.resolve("docs"));
    List<String> examples = new ArrayList<>();
    for (MatchResult session : matches(SESSION, "README.md")) {
      examples.addAll(List.of(session.group(1).split("(?m)^(?=\\$ )")));
    }
    assertThat(examples).isNotEmpty().allMatch(example -> example.startsWith(PROMPT));

    for (String example : examples) {
      List<String> lines = example.lines().toList();
      String command = lines.get(0).substring(PROMPT.length()).replaceFirst(" +#.*", "");
      Run run = TallyJar.in(folder).run((Object[]) command.split(" "));

      assertThat(run.status())
          .as(run.toString())
          .isLessThanOrEqualTo(command.startsWith("check") ? 1 : 0);
      List<String> shown =
          lines.stream().skip(1).filter(line -> !line.strip().equals("…")).toList();
      if (!shown.isEmpty()) {
        assertThat(run.out().lines()).as(command).containsSubsequence(shown);
      }
    }
  }

  @Test
  void theAuthoringGuidesExerciseVerifiesAndGivesNestedLoopsSixPoints() {
    TallyJar tally = TallyJar.in(folder);
    for (MatchResult file : matches(NAMED_FILE, "docs/authoring.md")) {
      tally.write("course/inversions/" + file.group(1), file.group(2));
    }
    tally.write(
        "class/slow/Inversions.java",
        """
        public class Inversions {
          public static long count(int[] a) {
            long pairs = 0;
            for (int j = 0; j < a.length; j++) for (int i = 0; i < j; i++) if (a[i] > a[j]) pairs++;
            return pairs;
          }
        }
        """);

    Run verify = tally.run("verify", "--exercises", "course");
    Run grade = tally.run("grade", "class", "--exercises", "course", "--json");

    assertThat(verify.status()).as(verify.toString()).isZero();
    assertThat(grade.json().at("/submissions/0/score").asDouble()).isEqualTo(6);
  }

  @Test
  void theApiPageNamesEveryPublicTypeAndMethod() {
    String page = TallyJar.read(TallyJar.ROOT.resolve("docs/api.md"));
    Set<String> names = new TreeSet<>();
    for (JavaClass type : new ClassFileImporter().importPackages("tally.api")) {
      if (type.getPackageName().equals("tally.api") && isPublic(type)) {
        names.add(type.getSimpleName());
        if (type.isTopLevelClass()) {
          type.getMembers().stream()
              .filter(DocsIT::isPublic)
              .forEach(it -> names.add(it.getName()));
        }
      }
    }
    names.removeAll(Set.of("<init>", "equals", "hashCode", "toString", "values", "valueOf"));

    assertThat(names).contains("assertComplexity", "BYTES");
    assertThat(names)
        .filteredOn(name -> !Pattern.compile("\\b" + name + "\\b").matcher(page).find())
        .isEmpty();
  }

  /** Leaves out plumbing, which is marked as internal. */
  private static <T extends HasModifiers & CanBeAnnotated> boolean isPublic(T member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        && !member.isAnnotatedWith(API.class);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(TallyJar.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(TallyJar.ROOT.resolve("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          assertThat(matches(LINK, page.toString()))
              .as(page.toString())
              .allSatisfy(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        }
      }
    }
  }

  private static List<MatchResult> matches(Pattern pattern, String page) {
    return pattern.matcher(TallyJar.read(TallyJar.ROOT.resolve(page))).results().toList();
  }
}
