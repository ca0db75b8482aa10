package tally.engine.authoring.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.course.Course;
import tally.protocol.exercise.Exercise;
import tally.protocol.util.UsageException;

/** Where each file of a project goes. {@code ImportIT} runs what is written. */
class ImporterTest extends InProject {

  @ParameterizedTest
  @CsvSource({
    "src/main/java/a/b, src/test/java/a/b, pom.xml",
    "src/main/java/a/b, src/test/java/a/b, build.gradle.kts",
    "src/a/b, tests/a/b, notes.txt",
    "src, src, build.xml",
    "., ., hw.iml"
  })
  void everyLayoutGivesTheSameExercise(String main, String test, String other) throws IOException {
    write(main + "/Sum.java", "package a.b; " + SUM);
    write(test + "/SumTest.java", "package a.b; " + TEST.formatted("Help.check();"));
    write(
        test + "/Help.java",
        "package a.b; import static org.junit.Assert.*; class Help { static void check() { fail(); } }");
    write(other, "");
    write("target/generated/Sum.java", "broken");
    List<String> before = filesIn("hw");

    Importer.Result result = run(null, null);

    assertThat(filesIn("course/hw"))
        .containsExactly(
            "checks/a/b/Help.java",
            "checks/a/b/SumTest.java",
            "exercise.json",
            "reference/a/b/Sum.java",
            "starter/a/b/Sum.java");
    assertThat(read("checks/a/b/SumTest.java"))
        .isEqualTo("package a.b; " + TEST.formatted("Help.check();"));
    assertThat(read("starter/a/b/Sum.java")).contains("static int of(int a)").doesNotContain("+ 1");
    assertThat(read("exercise.json"))
        .contains("\"assertions\": true")
        .doesNotContain("ReadFiles", "Annotations");
    assertThat(result.notes().problems()).isEmpty();
    assertThat(filesIn("hw")).isEqualTo(before);
  }

  @Test
  void aFlatFolderIsSortedByWhatItsCodeDoes() throws IOException {
    write(
        "Sum.java",
        "import static org.junit.Assert.*; class Sum implements Adder { static int of(int a) { return Step.UP.ordinal(); } }");
    write("Adder.java", "interface Adder {}");
    write("Step.java", "enum Step { UP }");
    write("SumTest.java", TEST.formatted("").replace("@Test", "@Test @GradedTest(max_score = 2)"));
    write("Again.java", "public class Again extends SumTest {}");
    write(
        "RunAll.java",
        "import org.junit.runner.JUnitCore; class RunAll { { JUnitCore.runClasses(SumTest.class); } }");
    write("README.md", "# Sums \"1\"\n");

    Importer.Result result = run(null, null);

    assertThat(filesIn("course/hw"))
        .containsExactly(
            "README.md",
            "checks/Again.java",
            "checks/SumTest.java",
            "exercise.json",
            "given/Adder.java",
            "reference/Step.java",
            "reference/Sum.java",
            "starter/Step.java",
            "starter/Sum.java");
    assertThat(read("exercise.json")).contains("\"Sums \\\"1\\\"\"", "gradingAnnotations");
    assertThat(result.notes().notes()).first().asString().contains("RunAll.java");
  }

  @Test
  void whatTheStarterHasInFullIsGiven() throws IOException {
    String box = "class Box { int size() { return 1; } }";
    write("src/Sum.java", SUM);
    write("src/Box.java", box);
    write("test/SumTest.java", TEST.formatted("new Box();"));
    write("handout/Sum.java", "class Sum { /* Your turn. */ }");
    write("handout/Box.java", "// Do not edit.\n" + box);
    write("handout/SumTest.java", TEST.formatted(""));

    run(null, folder.resolve("hw/handout"));

    assertThat(filesIn("course/hw"))
        .containsExactly(
            "checks/SumTest.java",
            "exercise.json",
            "given/Box.java",
            "reference/Sum.java",
            "starter/Sum.java");
    assertThat(read("starter/Sum.java")).contains("Your turn");
  }

  @Test
  void dataFilesGoWhereTheCodeLooksForThem() throws IOException {
    write(
        "src/main/java/Sum.java",
        "class Sum { static int of(int a) { return new java.io.File(\"words.txt\").hashCode(); } }");
    write(
        "src/test/java/SumTest.java",
        TEST.formatted(
            "open(\"./data/case\" + 1 + \".txt\"); say(\"hw\"); open(\"big\\\\\" + name);"));
    for (String path :
        List.of(
            "words.txt",
            "data/case1.txt",
            "data/answers.txt",
            "big/a/b.bin",
            "src/test/resources/in/x.csv",
            "hw.pdf")) {
      write(path, path);
    }

    run(null, null);

    assertThat(filesIn("course/hw/checks"))
        .containsExactly("SumTest.java", "big/a/b.bin", "data/case1.txt", "in/x.csv", "words.txt");
    assertThat(read("exercise.json")).contains("solutionsReadFiles");
  }

  @Test
  void jarsGoToThoseWhoUseThemWithWhatTheyNeed() throws IOException {
    write("../lib/Deep.java", "package deep; public class Deep {}");
    write("../lib/Kit.java", "package kit; public class Kit extends deep.Deep {}");
    write("../lib/Judge.java", "package judge; public class Judge {}");
    write("../lib/Idle.java", "package idle; public class Idle {}");
    write("jars/broken.jar", "not a jar");
    String lib = folder.resolve("lib").toString();
    tool(
        "javac",
        "-proc:none",
        "-d",
        lib,
        lib + "/Deep.java",
        lib + "/Kit.java",
        lib + "/Judge.java",
        lib + "/Idle.java");
    for (String name : List.of("deep", "kit", "judge", "idle")) {
      tool("jar", "cf", folder.resolve("hw/jars/" + name + ".jar").toString(), "-C", lib, name);
    }
    write("Sum.java", "import kit.*; " + SUM);
    write("SumTest.java", "import judge.Judge; import edu.gone.Thing; " + TEST.formatted(""));
    write("../course/lib/judge.jar", "another file of that name");

    Importer.Result result = run(null, null);
    run("again", null);

    assertThat(filesIn("course/hw/given")).containsExactly("deep.jar", "kit.jar");
    assertThat(filesIn("course/lib")).containsExactly("hw-judge.jar", "judge.jar");
    assertThat(read("../lib/judge.jar")).isEqualTo("another file of that name");
    assertThat(result.notes().problems())
        .anyMatch(it -> it.what().contains("broken.jar"))
        .anyMatch(it -> it.what().contains("edu.gone (SumTest.java)") && it.fix().contains("lib/"));
  }

  @Test
  void listsWhatCannotRunWithItsFix() throws IOException {
    write("Sum.java", "import lombok.Data; " + SUM);
    write("Extra.kt", "");
    write("SumTest.java", TEST.formatted("read(\"src/Sum.java\");"));

    assertThat(run(null, null).notes().problems())
        .map(it -> it.what() + " " + it.fix())
        .satisfiesExactly(
            it -> assertThat(it).contains("Lombok", "Sum.java", "delombok"),
            it -> assertThat(it).contains("source file", "SumTest.java", "banned"),
            it -> assertThat(it).contains("Extra.kt"));
  }

  @Test
  void withoutAStarterItSaysWhichClassesMayBeTheStaffs() throws IOException {
    write(
        "src/Sum.java",
        "/** Do not change the signatures. Do not edit this file's name. */ " + SUM);
    write(
        "src/Box.java",
        "/** Supplied by the staff. Do not change,\n * do not hand in. */ class Box { int size() { return 1; } }");
    write("src/Bag.java", "class Bag { /* Do not edit this class. */ int size() { return 1; } }");
    write("test/SumTest.java", TEST.formatted("new Box(); new Bag();"));

    List<String> notes = run(null, null).notes().notes();

    assertThat(read("given/Box.java")).contains("return 1");
    assertThat(filesIn("course/hw/starter")).containsExactly("Bag.java", "Sum.java");
    assertThat(notes)
        .satisfiesExactly(
            it -> assertThat(it).contains("given/", "Box.java", "--starter"),
            it ->
                assertThat(it)
                    .contains(
                        "No test is named after Bag.java", "scores 0", "given/", "--starter"));
  }

  @ParameterizedTest
  @CsvSource({"src/main/java, src/test/java", "., ."})
  void aSolutionThatCallsJUnitIsStillTheSolution(String main, String test) throws IOException {
    write(
        main + "/Sum.java",
        "import static org.junit.Assert.fail; " + SUM.replace("return", "fail(); return"));
    write(main + "/Other.java", "class Other {}");
    write(test + "/SumTest.java", TEST.formatted(""));

    assertThat(notTakenIn()).singleElement().asString().contains("cannot use JUnit", "Sum.java");
    assertThat(filesIn("course/hw/checks")).containsExactly("SumTest.java");
  }

  @Test
  void aFileInADeeperFolderGetsTheNameThatTheTestUses() throws IOException {
    write("Sum.java", SUM);
    write(
        "tests/SumTest.java",
        TEST.formatted("open(\"list.txt\"); open(\"two.txt\"); open(\"in\", \"x.txt\");"));
    for (String path : List.of("files/list.txt", "a/two.txt", "b/two.txt", "in/x.txt")) {
      write(path, path);
    }

    assertThat(notTakenIn())
        .singleElement()
        .asString()
        .contains("a/two.txt, b/two.txt", "checks/two.txt");
    assertThat(read("checks/list.txt")).isEqualTo("files/list.txt");
    assertThat(filesIn("course/hw/checks")).doesNotContain("x.txt", "two.txt");
  }

  @ParameterizedTest
  @CsvSource({"src/main/java, src/test/java, src/test/resources", "src, test, test/resources"})
  void javaAmongResourcesIsData(String main, String test, String resources) throws IOException {
    write(main + "/Sum.java", SUM);
    write(test + "/SumTest.java", TEST.formatted("open(\"/samples/Broken.java\");"));
    write(resources + "/samples/Broken.java", "class Broken {");

    assertThat(notTakenIn()).isEmpty();

    Exercise exercise = Course.open(folder.resolve("course")).exercise("hw");
    assertThat(exercise.resources()).containsKey("samples/Broken.java");
    assertThat(exercise.checks())
        .singleElement()
        .matches(file -> file.fileName().equals("SumTest.java"));
  }

  @Test
  void theCoursesOwnSourcesNeedNoJar() throws IOException {
    write("../course/lib/deep/Common.java", "package campus; public class Common {}");
    write("../course/given/Pair.java", "package shared; public class Pair {}");
    write("Sum.java", "import shared.*; " + SUM);
    write("SumTest.java", "import campus.Common; " + TEST.formatted(""));

    assertThat(notTakenIn()).isEmpty();
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void refusesBeforeItWritesAnything() throws IOException {
    write("one/pom.xml", "");
    write("one/Sum.java", SUM);
    assertRefused("is the folder above one");
    write("Main.java", "class Main {}");
    assertRefused("holds no JUnit test");
    write("SumTest.java", TEST.formatted(""));
    assertThatThrownBy(
            () ->
                Importer.run(
                    new Importer.Request(
                        folder.resolve("hw"), folder.resolve("hw/course"), null, null, false, true),
                    it -> {}))
        .hasMessageContaining("inside the project");
    assertThat(folder.resolve("course")).doesNotExist();

    write("../course/hw/mine.txt", "mine");
    assertRefused("already exists");
    assertThat(filesIn("course")).containsExactly("hw/mine.txt");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> run(null, null))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
  }
}
