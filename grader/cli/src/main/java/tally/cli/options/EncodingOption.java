package tally.cli.options;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.engine.submissions.Intake;
import tally.protocol.util.UsageException;

/** {@code --encoding}. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the source files. Default: detect it, file by file.")
  @Nullable String name;

  public Intake intake() {
    return new Intake(charset(name));
  }

  public static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "There is no encoding \"" + name + "\". Examples: UTF-8, windows-1252, GBK, Shift_JIS.",
          e);
    }
  }
}
