package tally.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kit keeps the libraries that its checks use, and no others. */
@Tag("sweep")
class KitLibrariesIT {
  @TempDir Path temp;

  @Test
  void keepsWhatChecksReachEvenOnlyWhenTheyFail() throws IOException {
    TallyJar staff = TallyJar.in(temp);
    TinyCourse.writeTo(staff);
    jar("Idle", "return \"\";");
    jar("Indirect", "return \"from a second jar\";");
    jar("Direct", "return Indirect.text();");
    staff.write(
        "course/twice/checks/OldTest.java",
        """
        public class OldTest {
          @org.junit.Test public void four() {
            if (Twice.of(4) != 8) {
              org.junit.Assert.fail(org.apache.commons.lang3.text.WordUtils.capitalize(Direct.text()));
            }
          }
        }
        """);
    staff.write("work/Twice.java", TinyCourse.WRONG);

    TallyJar.Run made = staff.run("kit", "--exercises", "course", "--out", "kit");
    TallyJar.Run run = staff.using(temp.resolve("kit/tally.jar")).run("check", "work");

    assertThat(run.out()).as(made + " " + run).contains("From A Second Jar");
    Map<String, byte[]> files = SecretCourse.contents(temp.resolve("kit/tally.jar"));
    assertThat(new String(files.get("tally.jar!/course/exercises/twice/recording.bin"), ISO_8859_1))
        .contains("Direct.jar", "Indirect.jar")
        .doesNotContain("Idle.jar");
    assertThat(files)
        .doesNotContainKey("tally.jar!/org/apache/commons/codec/language/Soundex.class");
  }

  private void jar(String name, String body) {
    Path source =
        TallyJar.in(temp)
            .write(
                "jars/" + name + ".java",
                "public class " + name + " { public static String text() { " + body + " } }");
    String folder = source.getParent().toString();
    Path jar = TallyJar.in(temp).write("course/lib/" + name + ".jar", "");
    run("javac", "--release", "17", "-cp", folder, source.toString());
    run("jar", "cf", jar.toString(), "-C", folder, name + ".class");
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
