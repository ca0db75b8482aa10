package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class SandboxIT {
  @TempDir Path temp;

  @Test
  void workersThatStartTogetherShareOneDecision() {
    TallyJar tally = TallyJar.in(temp).with("PATH", temp + "/bin:" + System.getenv("PATH"));
    TinyCourse.writeTo(tally);
    tally.write("class/ada/Twice.java", TinyCourse.RIGHT);
    tally.write("class/ben/Twice.java", TinyCourse.WRONG);
    Path tries = temp.resolve("tries");
    String failing = "#!/bin/sh\necho try >>'" + tries + "'\n/bin/sleep 0.2\nexit 1\n";
    tally.write("bin/bwrap", failing).toFile().setExecutable(true);

    TallyJar.Run run = tally.run("grade", "class", "--exercises", "course", "--jobs", 2);

    assertThat(run.out()).contains("Sandbox: none (bubblewrap cannot run here)");
    // One worker tries the options of a new bubblewrap and of an old one.
    assertThat(tries).content().hasLineCount(2);
  }
}
