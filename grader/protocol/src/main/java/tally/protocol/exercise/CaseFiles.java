package tally.protocol.exercise;

/** The files of {@code data/}. Together they may outgrow a worker, which so gets one at a time. */
@FunctionalInterface
public interface CaseFiles {
  CaseFiles NONE =
      (exerciseId, path) -> {
        throw new IllegalStateException("No course supplies " + exerciseId + "/data/" + path);
      };

  /** A case's input or answer, in UTF-8 with line feeds. The path is within {@code data/}. */
  byte[] read(String exerciseId, String path);
}
