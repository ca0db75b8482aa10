package tally.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import tally.engine.io.AtomicFile;
import tally.engine.io.DiskFile;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.report.html.Pages;

/** Writes the reports that go beside results.json. A file that would not change is left alone. */
public final class ReportFiles {
  private static final String STUDENTS = "students";

  private ReportFiles() {}

  /** Writes grades.csv and index.html for the staff, and a page for each student. */
  public static void writeClass(Results results, Path out) throws IOException {
    Map<String, String> links = new HashMap<>();
    PageNames.of(results.submissions().stream().map(SubmissionResult::id).toList())
        .forEach((id, name) -> links.put(id, STUDENTS + "/" + name));
    Path folder = Files.createDirectories(out.resolve(STUDENTS));
    removeStalePages(folder, Set.copyOf(links.values()));
    results.submissions().parallelStream()
        .forEach(result -> writePage(result, results, out.resolve(links.get(result.id()))));
    AtomicFile.write(out.resolve("index.html"), Pages.wholeClass(results, links));
    // Last, since on Windows it cannot be replaced while a spreadsheet has it open.
    AtomicFile.write(out.resolve("grades.csv"), GradesCsv.render(results, links));
  }

  /** Writes the page of a run's one student, and returns its path. */
  public static Path writeStudent(Results results, Path out) throws IOException {
    Path page = Files.createDirectories(out).resolve("report.html");
    writePage(results.submissions().get(0), results, page);
    return page;
  }

  private static void writePage(SubmissionResult result, Results results, Path page) {
    AtomicFile.write(page, Pages.student(StudentView.of(result, false), results.exercises()));
  }

  /** A page of a student who has left the class might be sent by mistake. Other files stay. */
  private static void removeStalePages(Path folder, Set<String> current) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        boolean wanted = current.contains(STUDENTS + "/" + file.getFileName());
        if (!wanted && (AtomicFile.isDraft(file) || isOurPage(file))) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static boolean isOurPage(Path file) throws IOException {
    if (!file.toString().endsWith(".html") || !DiskFile.exists(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(256), StandardCharsets.UTF_8).contains(Pages.SIGNATURE);
    }
  }
}
