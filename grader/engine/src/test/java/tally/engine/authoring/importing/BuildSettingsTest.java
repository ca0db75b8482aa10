package tally.engine.authoring.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.course.Course;
import tally.protocol.exercise.SuiteSettings;

/** An import takes in the tests that the build runs, as it runs them, or lists the difference. */
class BuildSettingsTest extends InProject {
  private static final String SUREFIRE =
      "<plugins><plugin><artifactId>maven-surefire-plugin</artifactId><configuration>%s</configuration></plugin></plugins>";

  @BeforeEach
  void writeProject() throws IOException {
    write("src/main/java/a/Sum.java", "package a; " + SUM);
    writeTests("SumTest");
  }

  private void writeTests(String... names) throws IOException {
    for (String name : names) {
      write(
          "src/test/java/a/" + name + ".java",
          "package a; " + TEST.formatted("").replace("SumTest", name));
    }
  }

  private void writeBuild(String text) throws IOException {
    if (text.startsWith("<")) {
      write("pom.xml", "<project>" + text + "</project>");
    } else {
      write("build.gradle", text);
    }
  }

  private SuiteSettings settings() {
    return Course.open(folder.resolve("course")).exercise("hw").spec().settings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <trimStackTrace/>                                           | OldTest SumTest
          <excludes><exclude>**/Old*</exclude></excludes>             | SumTest
          <excludes><exclude>a.OldTest</exclude></excludes>           | SumTest
          <excludes><exclude>%regex[.*Old.*]</exclude></excludes>     | SumTest
          <includes><include>*Spec.java, *IT</include></includes>     | SumIT SumSpec
          <includes><include>a/**, !Sum*</include></includes>         | OldTest
          <test>Sum*</test>                                           | SumIT SumSpec SumTest
          test { useJUnitPlatform() }                                 | OldTest SumIT SumSpec SumTest
          test { exclude '**/*IT.class', 'a/Old*' }                   | SumSpec SumTest
          tasks.withType<Test> { include("**/*Test*") }               | OldTest SumTest
          tasks.named('test') { filter { excludeTestsMatching 'Old*' } } | SumIT SumSpec SumTest
          tasks.test { filter.includeTestsMatching("a.*Spec") }       | SumSpec
          task slow(type: Test) { exclude '**/Old*' }                 | OldTest SumIT SumSpec SumTest
          """)
  void takesTheClassesThatTheBuildRunsAndNamesTheRest(String setting, String run)
      throws IOException {
    List<String> all = List.of("OldTest", "SumIT", "SumSpec", "SumTest");
    writeTests(all.toArray(String[]::new));
    writeBuild(
        setting.startsWith("<") ? "<build>" + SUREFIRE.formatted(setting) + "</build>" : setting);

    String listed = String.join("\n", notTakenIn());

    assertThat(String.join(" ", filesIn("course/hw/checks/a")).replace(".java", "")).isEqualTo(run);
    assertThat(all).allMatch(name -> listed.contains(name) != run.contains(name));
    assertThat(listed).doesNotContain("no effect");
  }

  @Test
  void failsafeSuitesAndBaseClassesBringTheirTestsIn() throws IOException {
    writeTests("SumIT", "Gathered", "Concrete", "Forgotten");
    write(
        "src/test/java/a/AllTests.java",
        "package a; @org.junit.runners.Suite.SuiteClasses(Gathered.class) class AllTests {}");
    write(
        "src/test/java/a/Base.java",
        "package a; abstract class Base extends Concrete { @org.junit.Test public void b() {} }");
    write("src/test/java/a/ChildTest.java", "package a; public class ChildTest extends Base {}");
    write("src/test/java/a/Heir.java", "package a; public class Heir extends Base {}");
    writeBuild(
        "<build><plugins><plugin><artifactId>maven-failsafe-plugin</artifactId><executions><execution/></executions></plugin></plugins></build>");

    assertThat(notTakenIn())
        .satisfiesExactly(
            it -> assertThat(it).contains("does not run", "Forgotten.java", "Heir.java"),
            it -> assertThat(it).contains("Concrete.java", "but do here"));
    assertThat(filesIn("course/hw/checks/a"))
        .containsExactly(
            "Base.java",
            "ChildTest.java",
            "Concrete.java",
            "Gathered.java",
            "SumIT.java",
            "SumTest.java");
  }

  @Test
  void aPomGivesItsTagsPropertiesAndResources() throws IOException {
    write(
        "../pom.xml",
        "<project><artifactId>up</artifactId><properties><n>100</n><excludedGroups>bonus, slow</excludedGroups></properties></project>");
    writeBuild(
        "<parent><artifactId>up</artifactId></parent><build><testResources><testResource>"
            + "<directory>${basedir}/data</directory><targetPath>in</targetPath><excludes><exclude>*.bak</exclude></excludes>"
            + "</testResource></testResources>"
            + SUREFIRE.formatted(
                """
                <groups>core</groups><argLine>@{argLine} -Xss8m -Dmode="very fast" --enable-preview</argLine>
                <systemPropertyVariables><size>${n}0</size><out>${project.build.directory}</out></systemPropertyVariables>
                <properties><configurationParameters>junit.jupiter.a = b</configurationParameters></properties>
                <environmentVariables><A>1</A></environmentVariables><enableAssertions>false</enableAssertions>
                """)
            + "</build>");
    write("data/n.txt", "3");
    write("data/n.bak", "2");

    assertThat(notTakenIn())
        .singleElement()
        .asString()
        .contains("--enable-preview", "property out", "<environmentVariables>")
        .doesNotContain("-Xss");
    assertThat(filesIn("course/hw/checks")).containsExactly("a/SumTest.java", "in/n.txt");
    assertThat(settings().tags()).isEqualTo("core & !(bonus | slow)");
    assertThat(settings().assertions()).isFalse();
    assertThat(settings().systemProperties())
        .isEqualTo(Map.of("size", "1000", "mode", "very fast", "junit.jupiter.a", "b"));
  }

  @Test
  void aGradleScriptGivesItsTagsPropertiesFixturesAndResources() throws IOException {
    writeBuild(
        """
        sourceSets { test { resources { srcDirs = ['data'] } } }
        test {
          useJUnitPlatform { excludeTags 'bonus' } // includeTags 'none'
          include '**/*Test.class'
          testLogging { events "passed" }
          systemProperty 'size', 1_000
          systemProperties(mode: 'fast',
              'a.b': true)
          systemProperty 'home', System.getenv('HOME')
          jvmArgs '-Dx=1'
          if (project.hasProperty('ci')) { exclude '**/Sum*' }
          filter { excludeTestsMatching 'SumTest.huge' }
        }
        """);
    write("data/n.txt", "3");
    write("src/testFixtures/java/a/Expected.java", "package a; class Expected {}");
    write(
        "src/slowTest/java/a/LongTest.java",
        "package a; " + TEST.formatted("").replace("SumTest", "LongTest"));

    assertThat(notTakenIn())
        .satisfiesExactly(
            it ->
                assertThat(it)
                    .contains("'home'", "hasProperty", "SumTest.huge")
                    .doesNotContain("testLogging"),
            it -> assertThat(it).contains("LongTest.java"));
    assertThat(filesIn("course/hw/checks"))
        .containsExactly("a/Expected.java", "a/SumTest.java", "n.txt");
    assertThat(settings().tags()).isEqualTo("!bonus");
    assertThat(settings().systemProperties())
        .isEqualTo(Map.of("size", "1000", "mode", "fast", "a.b", "true", "x", "1"));
  }

  @Test
  void aPomThatIsNoXmlIsNamedAndEveryTestIsTaken() throws IOException {
    writeTests("SumSpec");
    writeBuild("<build>");

    assertThat(notTakenIn()).first().asString().contains("pom.xml cannot be read");
    assertThat(filesIn("course/hw/checks/a")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<properties><at>example.invalid</at></properties><repositories><repository><url>https://me:secret@${at}/jars</url></repository></repositories>",
        "<profiles><profile><pluginRepositories><pluginRepository><url>https://example.invalid/jars</url></pluginRepository></pluginRepositories></profile></profiles>",
        "repositories { mavenCentral(); maven { url = uri('https://example.invalid/jars') } }"
      })
  void ownRepositoriesAreNamedBeforeMavenRuns(String build) throws IOException {
    writeBuild(build);
    write("src/test/java/a/Help.java", "package a; import edu.gone.Thing; class Help {}");
    List<String> said = new ArrayList<>();
    Importer.Request request =
        new Importer.Request(
            folder.resolve("hw"), folder.resolve("course"), null, null, false, false);

    // The first word ends the import, so Maven is never run.
    assertThatThrownBy(
            () ->
                Importer.run(
                    request,
                    line -> {
                      said.add(line);
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);

    assertThat(said)
        .singleElement()
        .asString()
        .contains("https://example.invalid/jars.", "--offline")
        .doesNotContain("secret");
  }
}
