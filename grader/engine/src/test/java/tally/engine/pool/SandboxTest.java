package tally.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.SystemPrograms;

class SandboxTest {
  @TempDir Path folder;

  @Test
  void bubblewrapHidesFilesAndSocketsThatAPlainWorkerReaches() throws Exception {
    if (!Boolean.parseBoolean(System.getenv("TALLY_REQUIRE_TOOLS"))) {
      assumeTrue(bubblewrapWorks(), "bubblewrap does not run here");
    }
    assertThat(probe(Sandbox.OFF)).containsExactly("done", "done", "done", "done");
    assertThat(probe(Sandbox.REQUIRE)).containsExactly("refused", "refused", "refused", "done");
  }

  @Test
  void aWorkerInheritsNoEnvironmentOrLocale() {
    try (WorkerPool pool = Scripts.pool(Sandbox.OFF, null, CpuTimeLimits.STANDARD, line -> {})) {
      JobTranscript transcript =
          Scripts.run(
              pool, "", "variable PATH", "property user.timezone", "property file.encoding");
      assertThat(Scripts.messages(transcript)).containsExactly("null", "UTC", "UTF-8");
    }
  }

  private List<String> probe(Sandbox sandbox) throws IOException {
    Path marks = Files.writeString(folder.resolve("marks.txt"), "private");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        WorkerPool pool =
            Scripts.pool(sandbox, null, CpuTimeLimits.STANDARD, System.err::println)) {
      return Scripts.messages(
          Scripts.run(
              pool,
              "",
              "read " + marks,
              "write " + folder.resolve("new.txt"),
              "connect " + server.getLocalPort(),
              "write own.txt"));
    }
  }

  private static boolean bubblewrapWorks() throws IOException, InterruptedException {
    return SystemPrograms.find("bwrap").isPresent()
        && new ProcessBuilder(
                    "bwrap", "--unshare-all", "--ro-bind", "/", "/", "--proc", "/proc", "true")
                .start()
                .waitFor()
            == 0;
  }
}
