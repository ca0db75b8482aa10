package tally.engine.pool.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many workers run, and how they are confined.
 *
 * @param user the account that workers drop to when we are root; {@code auto} picks one
 * @param megabytes the memory that one worker may use in all
 */
public record WorkerOptions(int jobs, Sandbox sandbox, @Nullable String user, int megabytes) {
  public static final int DEFAULT_MEGABYTES = 512;
  public static final int LEAST_MEGABYTES = 288;

  /** What a worker's JVM needs beside its heap: classes, compiled code and a deep stack. */
  private static final int MEGABYTES_BESIDE_HEAP = 224;

  private static final int PARENT_MEGABYTES = 256;
  private static final List<String> CGROUP_LIMITS =
      List.of("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes");

  /** One worker a core, as far as this machine's memory goes. */
  public static int defaultJobs(int megabytes) {
    return jobsWithin(Runtime.getRuntime().availableProcessors(), memory() >> 20, megabytes);
  }

  public static int jobsWithin(int cores, long machineMegabytes, int megabytes) {
    return (int) Math.max(1, Math.min(cores, (machineMegabytes - PARENT_MEGABYTES) / megabytes));
  }

  public int heapMegabytes() {
    return megabytes - MEGABYTES_BESIDE_HEAP;
  }

  // A JVM's default heap is a quarter of the machine or container, on every platform. The files
  // cover a heap that was set by hand.
  private static long memory() {
    long bytes = 4 * Runtime.getRuntime().maxMemory();
    for (String file : CGROUP_LIMITS) {
      bytes = Math.min(bytes, limitIn(Path.of(file)));
    }
    return bytes;
  }

  private static long limitIn(Path file) {
    try {
      return Long.parseLong(Files.readString(file).strip());
    } catch (IOException | NumberFormatException unlimited) {
      return Long.MAX_VALUE;
    }
  }
}
