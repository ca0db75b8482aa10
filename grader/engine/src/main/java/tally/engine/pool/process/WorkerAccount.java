package tally.engine.pool.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/**
 * An unprivileged user for workers to run as.
 *
 * @param prefix the words that run a command as this user
 */
record WorkerAccount(String name, int id, List<String> prefix) {
  private static final String AUTO = "auto";

  /** The account to drop to; null when none was asked for or we are not root. */
  static @Nullable WorkerAccount named(@Nullable String wanted) {
    if (wanted == null || !ask("-u").orElse("").equals("0")) {
      return null;
    }
    String name = wanted.equals(AUTO) ? "nobody" : wanted;
    Optional<String> user = ask("-u", "--", name);
    Optional<String> group = ask("-g", "--", name);
    if (user.isEmpty() || group.isEmpty()) {
      return refuse(wanted, "There is no user \"" + name + "\" on this machine.");
    }
    List<String> options =
        List.of("--reuid", user.get(), "--regid", group.get(), "--clear-groups", "--no-new-privs");
    List<String> prefix = new ArrayList<>();
    SystemPrograms.find("setpriv")
        .ifPresentOrElse(
            setpriv -> {
              prefix.add(setpriv);
              prefix.addAll(options);
            },
            () ->
                SystemPrograms.find("runuser")
                    .ifPresent(it -> prefix.addAll(List.of(it, "-u", name))));
    if (prefix.isEmpty()) {
      return refuse(wanted, "Changing user needs setpriv or runuser, from util-linux.");
    }
    prefix.add("--");
    return new WorkerAccount(name, Integer.parseUnsignedInt(user.get()), List.copyOf(prefix));
  }

  /** Whether any user may read this, which is all that we assume of this one. */
  static boolean isPublic(Path file) throws IOException {
    Path real = file.toRealPath();
    for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
      if (!Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_EXECUTE)) {
        return false;
      }
    }
    return Files.getPosixFilePermissions(real).contains(PosixFilePermission.OTHERS_READ);
  }

  void own(Path path) throws IOException {
    Files.setAttribute(path, "unix:uid", id);
  }

  private static @Nullable WorkerAccount refuse(String wanted, String reason) {
    if (wanted.equals(AUTO)) {
      return null;
    }
    throw new UsageException("--worker-user " + wanted + ": " + reason);
  }

  /** What {@code id} prints, which also knows users from a directory service. */
  private static Optional<String> ask(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(SystemPrograms.find("id").orElse("/usr/bin/id")));
    command.addAll(List.of(arguments));
    try (InputStream in =
        new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
      return Optional.of(new String(in.readAllBytes(), UTF_8).strip())
          .filter(answer -> answer.matches("\\d+"));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
