package tally.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tally.cli.console.Failures;
import tally.cli.console.Terminal;
import tally.engine.javasource.FileNames;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * Runs a check whenever a source file changes. It polls, because file events arrive late on macOS
 * and not at all on network and container mounts.
 */
final class Watcher {
  private static final long POLL_MILLIS = 50;
  private static final long SETTLE_MILLIS = 20;
  private static final int DEEPEST = 24;
  private static final Set<String> PASSED_OVER = Set.of("node_modules");
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J";

  private final Path path;

  Watcher(Path path) {
    this.path = path.toAbsolutePath();
  }

  /** Returns only by being interrupted. */
  void run(Runnable check) throws InterruptedException {
    if (!Files.exists(path)) {
      throw new UsageException(path + " does not exist.");
    }
    while (true) {
      Map<Path, List<Object>> seen = snapshot();
      try {
        check.run();
      } catch (UsageException mistake) {
        // The next save may put it right.
        Failures.report(mistake);
      }
      Terminal.line("\nWatching for changes. Ctrl-C stops.");
      awaitChange(seen);
      Terminal.print(Terminal.style().colour() ? CLEAR_SCREEN : "\n");
    }
  }

  private void awaitChange(Map<Path, List<Object>> seen) throws InterruptedException {
    Map<Path, List<Object>> now = seen;
    while (now.equals(seen)) {
      long before = System.nanoTime();
      now = snapshot();
      // In a large tree, looking takes a tenth of the time at most.
      long looking = (System.nanoTime() - before) / 1_000_000;
      Thread.sleep(now.equals(seen) ? Math.max(POLL_MILLIS, 10 * looking) : SETTLE_MILLIS);
    }
    // An editor may save in several steps.
    for (Map<Path, List<Object>> later = snapshot(); !later.equals(now); later = snapshot()) {
      now = later;
      Thread.sleep(SETTLE_MILLIS);
    }
  }

  private Map<Path, List<Object>> snapshot() {
    Map<Path, List<Object>> stamps = new HashMap<>();
    if (Files.isDirectory(path)) {
      visit(path, DEEPEST, stamps);
    } else {
      // One file is graded with the helpers beside it.
      stamps.put(path, stampOf(path));
      visit(Objects.requireNonNullElse(path.getParent(), path), 0, stamps);
    }
    return stamps;
  }

  private static void visit(Path folder, int depth, Map<Path, List<Object>> stamps) {
    for (Path child : Folders.children(folder)) {
      String name = String.valueOf(child.getFileName());
      if (name.startsWith(".") || PASSED_OVER.contains(name)) {
        continue;
      }
      if (FileNames.isJava(name)) {
        stamps.put(child, stampOf(child));
      } else if (depth > 0 && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        visit(child, depth - 1, stamps);
      }
    }
  }

  private static List<Object> stampOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(attributes.lastModifiedTime(), attributes.size());
    } catch (IOException gone) {
      return List.of();
    }
  }
}
