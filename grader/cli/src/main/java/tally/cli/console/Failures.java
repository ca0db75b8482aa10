package tally.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import tally.engine.io.IoErrorText;
import tally.engine.pool.GraderFault;
import tally.protocol.util.UsageException;

/** Tells the user what went wrong. Only a bug of ours gets a stack trace. */
public final class Failures {
  private Failures() {}

  /** Explains the failure on standard error, and returns the exit status. */
  public static int report(Throwable failure) {
    Terminal.note("tally: " + describe(failure));
    if (failure instanceof ParameterException
        || failure instanceof UsageException
        || failure instanceof InvalidPathException) {
      return Exit.USAGE;
    }
    if (!isForeseen(failure)) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      Terminal.note(trace.toString().strip());
    }
    return Exit.UNGRADED;
  }

  public static String describe(Throwable failure) {
    if (failure instanceof ParameterException mistake) {
      return describeMistake(mistake);
    }
    if (failure instanceof InvalidPathException invalid) {
      return describePath(invalid);
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return failure.getMessage() + ": " + IoErrorText.of(unchecked.getCause()) + ".";
    }
    if (failure instanceof IOException io) {
      String file = io instanceof FileSystemException system ? system.getFile() + ": " : "";
      return file + IoErrorText.of(io) + ".";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Tally ran out of memory. Give java a larger -Xmx, or grade with --shard.";
    }
    return failure instanceof UsageException || isForeseen(failure)
        ? String.valueOf(failure.getMessage())
        : "A fault in Tally itself, and not in the work: " + failure.getClass().getSimpleName();
  }

  private static boolean isForeseen(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof GraderFault
        || failure instanceof CancellationException
        || failure instanceof OutOfMemoryError;
  }

  private static String describeMistake(ParameterException mistake) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    String message = String.valueOf(mistake.getMessage());
    if (mistake.getCause() instanceof InvalidPathException invalid) {
      return describePath(invalid);
    }
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      if (command.equals("tally") && !unmatched.isUnknownOption()) {
        message = "There is no command \"" + unmatched.getUnmatched().get(0) + "\".";
      }
      List<String> suggestions = unmatched.getSuggestions();
      message += suggestions.isEmpty() ? "" : "\nDid you mean " + suggestions.get(0) + "?";
    }
    return message + "\nSee " + command + " --help.";
  }

  private static String describePath(InvalidPathException invalid) {
    String advice =
        Terminal.isWindows()
            ? "If it has letters outside this computer's code page, go to that folder first and"
                + " give the path from there."
            : "If it has letters outside ASCII, set a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    return "Java cannot use the path " + invalid.getInput() + ". " + advice;
  }
}
