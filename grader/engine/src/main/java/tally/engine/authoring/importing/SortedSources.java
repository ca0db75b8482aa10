package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.protocol.util.Groups;

/**
 * A project's Java files, sorted into tests and solution. Folders settle it where they can, and in
 * a flat project the code does.
 *
 * @param tests the test classes and their helpers
 */
record SortedSources(List<JavaFile> tests, List<JavaFile> solution) {
  private static final Pattern TEST_METHOD =
      Pattern.compile(
          "@\\s*(?:[\\w.]+\\.)?(?:Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate"
              + "|Theory|PublicTest|HiddenTest|Property)\\b");
  private static final Pattern JUNIT_3_METHOD =
      Pattern.compile("\\bvoid\\s+test\\w*\\s*\\(\\s*\\)");
  private static final Pattern TEST_LIBRARY =
      Pattern.compile(
          "\\b(?:org\\.(?:junit|hamcrest|assertj|mockito|testng)|junit\\.framework|net\\.jqwik"
              + "|de\\.tum\\.in\\.test|com\\.google\\.common\\.truth|jh61b)\\.");
  private static final Pattern TEST_FOLDER =
      Pattern.compile("(?i)(?:^|/)(?:(?:\\w*[-_])?tests?|testFixtures)/");
  private static final Pattern SOLUTION_FOLDER =
      Pattern.compile("(?i)(?:^|/)(?:solutions?|reference|sol|solved)/");

  private static final Pattern HELPER_NAME = Pattern.compile("(?i)test|assert|grad");

  static SortedSources of(List<JavaFile> all, BuildSettings build, ImportNotes notes) {
    Predicate<JavaFile> inTestFolder =
        file ->
            TEST_FOLDER.matcher(file.sourceRoot()).find()
                || (BuildSettings.isIn(file.path(), build.testFolders)
                    && !BuildSettings.isIn(file.path(), build.mainFolders));
    Predicate<JavaFile> certain = inTestFolder.or(file -> testMethods(file) > 0);
    List<JavaFile> testSide = new ArrayList<>(all.stream().filter(certain).toList());
    List<JavaFile> rest = new ArrayList<>(all.stream().filter(certain.negate()).toList());
    boolean flat = testSide.stream().noneMatch(inTestFolder);
    // A subclass or a launcher of a test is on the tests' side. So is a helper that asserts.
    for (int moved = 1; moved > 0; ) {
      List<JavaFile> next =
          rest.stream().filter(it -> servesTests(it, testSide, rest, flat)).toList();
      testSide.addAll(next);
      rest.removeAll(next);
      moved = next.size();
    }
    return new SortedSources(
        oneOfEach(needed(TestsOfBuild.among(testSide, build, notes), notes), notes),
        oneOfEach(rest, notes));
  }

  /** The methods that are marked as tests. One may run many times, or not at all. */
  static int testMethods(JavaFile file) {
    if (!file.matches(TEST_LIBRARY)) {
      return 0;
    }
    int marked = file.all(TEST_METHOD).size();
    return marked == 0 && file.mentionsAny("TestCase") ? file.all(JUNIT_3_METHOD).size() : marked;
  }

  private static boolean servesTests(
      JavaFile file, List<JavaFile> testSide, List<JavaFile> rest, boolean flat) {
    boolean inTestPackage = TEST_FOLDER.matcher(file.classPath()).find();
    boolean usesTest =
        testSide.stream()
            .anyMatch(test -> test.matches(TEST_LIBRARY) && file.uses(test) && !test.uses(file));
    boolean solutionMayNeedIt = rest.stream().anyMatch(other -> other.uses(file));
    // A solution may assert too. Then its folder, its name or its tests' names show what it is.
    boolean mayBeHelper =
        rest.size() > 1
            && (HELPER_NAME.matcher(ProjectFolder.fileName(file.path())).find()
                || (flat && !file.isTestedBy(testSide)));
    return usesTest
        || file.source().packageName().contains("jh61b")
        || (!solutionMayNeedIt && (inTestPackage || (mayBeHelper && callsTestLibrary(file))));
  }

  /** An import alone may be a stray one, which an editor added. */
  static boolean callsTestLibrary(JavaFile file) {
    String body = file.code().replaceAll("\\bimport\\s[^;]*;", "");
    return file.source().imports().stream()
        .filter(TEST_LIBRARY.asPredicate())
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .map(
            name ->
                name.equals("*") ? "(?:assert[A-Z]\\w*|fail)\\s*\\(" : Pattern.quote(name) + "\\b")
        .anyMatch(use -> Pattern.compile("\\b" + use).matcher(body).find());
  }

  static boolean launches(JavaFile file) {
    return file.mentionsAny(
        "JUnitCore",
        "SuiteClasses",
        "SelectClasses",
        "SelectPackages",
        "LauncherFactory",
        "textui");
  }

  /** Leaves out what only launches the tests, since a suite would run each of them twice. */
  private static List<JavaFile> needed(List<JavaFile> testSide, ImportNotes notes) {
    List<JavaFile> kept = new ArrayList<>(testSide);
    kept.removeIf(
        it ->
            testMethods(it) == 0 && (launches(it) || it.source().packageName().contains("jh61b")));
    List<JavaFile> used = JavaFile.reached(kept, testSide);
    List<JavaFile> needed =
        testSide.stream().filter(file -> kept.contains(file) || used.contains(file)).toList();
    List<String> unused =
        testSide.stream().filter(file -> !needed.contains(file)).map(JavaFile::path).toList();
    if (!unused.isEmpty()) {
      notes.note(
          "Left out, since Tally launches the tests itself: " + ImportNotes.some(unused) + ".");
    }
    return needed;
  }

  /** Of two files for one class, takes the one in a folder such as solution/. */
  private static List<JavaFile> oneOfEach(List<JavaFile> files, ImportNotes notes) {

    List<JavaFile> chosen = new ArrayList<>();
    for (List<JavaFile> same : Groups.inOrder(files, JavaFile::classPath).values()) {
      JavaFile best =
          same.stream()
              .min(
                  Comparator.comparing((JavaFile it) -> !SOLUTION_FOLDER.matcher(it.path()).find())
                      .thenComparing(it -> !it.path().startsWith("src/"))
                      .thenComparingInt(it -> it.path().length()))
              .orElseThrow();
      chosen.add(best);
      Stream<JavaFile> others = same.stream().filter(other -> !other.hasCodeOf(best));
      others.forEach(
          other ->
              notes.problem(
                  "%s declares the same class as %s, which was taken."
                      .formatted(other.path(), best.path()),
                  "If it is the starter, import with --starter. If it is the one you meant, copy it"
                      + " into the exercise."));
    }
    return chosen;
  }
}
