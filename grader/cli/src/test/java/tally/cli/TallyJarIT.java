package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The harness itself, where a race would fail other tests at random. */
@DisabledOnOs(OS.WINDOWS)
class TallyJarIT {
  @TempDir Path temp;

  @Test
  void manyThreadsCanEachWriteAScriptAndRunIt() throws InterruptedException, ExecutionException {
    List<Callable<String>> scripts =
        IntStream.range(0, 500).<Callable<String>>mapToObj(i -> () -> echoByScript(i)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(8);

    List<Future<String>> outputs = threads.invokeAll(scripts);
    threads.shutdown();

    for (int i = 0; i < outputs.size(); i++) {
      assertThat(outputs.get(i).get()).isEqualTo(i + "\n");
    }
  }

  private String echoByScript(int number) {
    TallyJar host = TallyJar.in(temp);
    Path script = host.write(number + ".sh", "#!/bin/sh\necho " + number + "\n");
    script.toFile().setExecutable(true);
    return host.startProgram(script).await().out();
  }
}
