package tally.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tally.cli.Platform.Result;
import tally.cli.TallyJar.Run;
import tally.engine.authoring.bundle.Bundle;
import tally.engine.export.platform.Format;

/** Runs each bundle's real entry script in its platform's layout. */
@DisabledOnOs(OS.WINDOWS)
class BundleIT {
  private static final String TOTALS = "class Totals { static long[] of(int[] values) { %s } }";

  @TempDir static Path bundles;
  @TempDir Path temp;

  @BeforeAll
  static void makeBundles() {
    Stream.of(Platform.values())
        .parallel()
        .forEach(
            platform -> {
              Path zip = bundle(platform);
              Run run =
                  TallyJar.in(bundles)
                      .run(
                          "bundle",
                          platform,
                          "--exercises",
                          SecretCourse.FOLDER,
                          "--out",
                          zip,
                          "--time-limit",
                          600);
              assertThat(run.status()).as(run.toString()).isZero();
            });
  }

  @ParameterizedTest
  @EnumSource
  void gradesEveryKindOfSubmission(Platform platform) throws IOException {
    Map<String, Map<String, String>> work =
        Map.of(
            "right", solution("right"),
            "wrong", solution("slow"),
            "looping", Map.of("Totals.java", TOTALS.formatted("while (true) {}")),
            "broken", Map.of("Totals.java", TOTALS.formatted("return nothing;")),
            "empty", Map.of());

    Map<String, Result> results =
        work.keySet().parallelStream()
            .collect(
                Collectors.toMap(
                    name -> name, name -> grade(platform, host(name), work.get(name))));

    assertThat(results.get("right").share()).hasValueCloseTo(1.0, within(1e-9));
    assertThat(results.get("wrong").share().orElseThrow()).isStrictlyBetween(0.0, 1.0);
    assertThat(results.get("wrong").text()).contains("n^2");
    assertThat(results.get("looping").share()).hasValue(0);
    assertThat(results.get("looping").text()).contains("Stopped after");
    assertThat(results.get("broken").text()).contains("Totals.java:1");
    assertThat(results.get("empty").text()).contains("No source file declares");
    for (String name : Set.of("broken", "empty")) {
      assertThat(results.get(name).share())
          .isEqualTo(
              platform == Platform.PRAIRIELEARN ? OptionalDouble.empty() : OptionalDouble.of(0));
    }
    if (platform != Platform.GRADESCOPE) {
      assertThat(results.values()).noneMatch(result -> result.text().contains("SECRET"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGraderThatDiesHalfwayLeavesAValidResult(Platform platform) throws IOException {
    TallyJar host = host("dying");
    Path java = host.write(".jdk/bin/java", "#!/bin/sh\nprintf '{\"score\": 1'\nkill -KILL $$\n");
    java.toFile().setExecutable(true);

    Result result =
        grade(platform, host.with("JAVA_HOME", host.folder() + "/.jdk"), solution("right"));

    assertThat(result.text()).contains("The grader did not finish");
    boolean canSayUngraded =
        Set.of(Platform.PRAIRIELEARN, Platform.VPL, Platform.GITHUB).contains(platform);
    assertThat(result.share())
        .isEqualTo(canSayUngraded ? OptionalDouble.empty() : OptionalDouble.of(0));
  }

  @ParameterizedTest
  @EnumSource
  void secretsAreOnlyWhereStudentsCannotReadThem(Platform platform) throws IOException {
    Map<String, byte[]> files = SecretCourse.contents(bundle(platform));
    boolean readable = Set.of(Platform.VPL, Platform.GITHUB, Platform.JUNIT_XML).contains(platform);

    assertThat(SecretCourse.leaks(files))
        .hasSize(readable ? 0 : 1)
        .allMatch(name -> name.endsWith("recording.bin") && !name.contains(".jar!"));
    assertThat(files.values())
        .noneMatch(bytes -> new String(bytes, ISO_8859_1).contains("SECRET of the reference"));
  }

  @Test
  void underRootAWorkerCanReadNeitherTheChecksNorTheResult() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "Only root can change user.");
    Files.setPosixFilePermissions(temp, PosixFilePermissions.fromString("rwxr-xr-x"));
    TallyJar host = host("root");

    // No such user exists, so the run can only fail if the script does ask for the change.
    TallyJar refused = host("refused").with("TALLY_WORKER_USER", "tally-no-such-user");
    assertThat(grade(Platform.GRADESCOPE, refused, solution("right")).text())
        .contains("not finish");
    grade(Platform.GRADESCOPE, host, solution("right"));

    assertThat(readableByNobody(host, "submission/Totals.java")).isTrue();
    assertThat(readableByNobody(host, "source/exercises/totals/recording.bin")).isFalse();
    assertThat(readableByNobody(host, "results/results.json")).isFalse();
  }

  @Test
  void gradescopeSetUpAcceptsAnImageWithAJdk() throws IOException {
    TallyJar host = host("image");
    Platform.unpack(bundle(Platform.GRADESCOPE), host.folder());
    String path = Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH");

    Run run = host.with("PATH", path).startProgram("./setup.sh").await();

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).isEqualTo("totals  Running totals\n");
  }

  @Test
  void prairieLearnShowsTheStatementAsText() throws IOException {
    Platform.unpack(bundle(Platform.PRAIRIELEARN), temp);

    assertThat(Files.readString(temp.resolve("question.html")))
        .contains("List&lt;int[]>", "file-names=\"Totals.java\"")
        .doesNotContain("{{");
  }

  @Test
  void eachPrairieLearnQuestionHasItsOwnUuid() throws IOException {
    List<String> uuids = new ArrayList<>();
    for (String name : List.of("prairielearn.zip", "exam.zip")) {
      TallyJar.in(temp)
          .run("bundle", "prairielearn", "--exercises", SecretCourse.FOLDER, "--out", name);
      uuids.add(uuidIn(temp.resolve(name)));
    }
    assertThat(uuids).doesNotHaveDuplicates().startsWith(uuidIn(bundle(Platform.PRAIRIELEARN)));
  }

  @ParameterizedTest
  @EnumSource(names = {"GITHUB", "JUNIT_XML"})
  void gitKeepsTheJarAndAJobWithoutItFails(Platform platform) throws IOException {
    TallyJar host = host("repository");
    Platform.unpack(bundle(platform), host.folder());
    host.write(".gitignore", "*.class\n*.jar\n");

    Run git = host.startProgram("sh", "-c", "git init -q . && git add . && git ls-files").await();
    Files.delete(host.folder().resolve(".tally/tally.jar"));
    Run job = host.startProgram("sh", ".tally/run.sh").await();

    assertThat(git.out()).contains(".tally/tally.jar");
    assertThat(job.status()).isOne();
    assertThat(job.err()).contains("git add -f .tally/tally.jar");
  }

  @Test
  void theVplBundleIsTheSmallestAndStatesWhatASaveSends() throws IOException {
    Platform.unpack(bundle(Platform.VPL), temp);
    Platform.unpack(bundle(Platform.GITHUB), temp);
    long bytes = Files.size(temp.resolve("tally.jar"));

    String advice = Bundle.nextStep(Format.VPL, Files.readAllBytes(bundle(Platform.VPL)));

    assertThat(bytes).isLessThan(Files.size(temp.resolve(".tally/tally.jar")) * 3 / 4);
    assertThat(advice).contains("post_max_size");
    assertThat(Double.parseDouble(advice.replaceFirst(".*up to (\\d+) MB.*", "$1")))
        .isCloseTo(bytes * 4.0 / 3 / (1 << 20) + 0.5, within(0.52));
  }

  private static String uuidIn(Path zip) throws IOException {
    byte[] info = SecretCourse.contents(zip).get(zip.getFileName() + "!/info.json");
    return new ObjectMapper().readTree(info).get("uuid").asText();
  }

  private static boolean readableByNobody(TallyJar host, String path) {
    assertThat(host.folder().resolve(path)).exists();
    Run run =
        host.startProgram(
                "setpriv", "--reuid", 65534, "--regid", 65534, "--clear-groups", "test", "-r", path)
            .await();
    return run.status() == 0;
  }

  private TallyJar host(String name) {
    Path root = temp.resolve(name + " root");
    root.toFile().mkdirs();
    return TallyJar.in(root).with("JAVA_HOME", System.getProperty("java.home"));
  }

  private static Result grade(Platform platform, TallyJar host, Map<String, String> files) {
    try {
      return platform.grade(host, bundle(platform), files);
    } catch (Exception e) {
      throw new AssertionError(host.folder().toString(), e);
    }
  }

  private static Map<String, String> solution(String name) throws IOException {
    String source = Files.readString(SecretCourse.solution(name).resolve("Totals.java"));
    return Map.of("Totals.java", source.replace("SECRET", ""));
  }

  private static Path bundle(Platform platform) {
    return bundles.resolve(platform + ".zip");
  }
}
