package tally.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.io.AtomicFile;
import tally.engine.io.DiskFile;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.SubmissionResult;
import tally.engine.report.html.Pages;
import tally.protocol.util.Folders;

/** Writes the reports that go beside results.json. A file that would not change is left alone. */
public final class ReportFiles {
  private static final String STUDENTS = "students";
  private static final String STAFF = "staff";
  private static final String GROUPS = "groups";

  /** Exists while the students' pages are being written, so a killed run leaves it behind. */
  private static final String UNFINISHED = ".tally-writing-pages";

  private ReportFiles() {}

  /**
   * Writes grades.csv and index.html for the staff, and a page for each student and group. Where
   * that page leaves out hidden checks, the staff get a full one too.
   *
   * @param outlived a sentence for each correction whose cause may be gone
   */
  public static void writeClass(Results results, List<String> outlived, Path out)
      throws IOException {
    List<SubmissionResult> groups = GroupView.of(results);
    Map<String, String> links =
        pagesOf(
            Stream.concat(results.submissions().stream(), groups.stream())
                .map(SubmissionResult::id)
                .distinct()
                .sorted()
                .toList());
    Map<String, String> fullLinks = new HashMap<>();
    for (SubmissionResult result : results.submissions()) {
      if (result.exercises().stream().anyMatch(it -> !ReturnedView.hiddenChecks(it).isEmpty())) {
        fullLinks.put(
            result.id(),
            Objects.requireNonNull(links.get(result.id())).replaceFirst(STUDENTS, STAFF));
      }
    }
    Files.createDirectories(out.resolve(STUDENTS));
    Files.write(out.resolve(UNFINISHED), new byte[0]);
    removeStalePages(out, STUDENTS, Set.copyOf(links.values()));
    removeStalePages(out, STAFF, Set.copyOf(fullLinks.values()));
    writeGroups(groups, results, links, out);
    results.submissions().parallelStream()
        .forEach(
            result -> {
              AtomicFile.write(out.resolve(links.get(result.id())), returnedPage(result, results));
              String full = fullLinks.get(result.id());
              if (full != null) {
                AtomicFile.write(out.resolve(full), Pages.student(result, results));
              }
            });
    Files.delete(out.resolve(UNFINISHED));
    GradedSources.write(results, out);
    writeSameWork(new SameWork(results), links, out.resolve(Pages.SAME_WORK));
    AtomicFile.write(
        out.resolve("index.html"), Pages.wholeClass(results, links, fullLinks, outlived));
    Path summary = out.resolve(Pages.SUMMARY);
    if (Files.notExists(summary) || isOurPage(summary)) {
      AtomicFile.write(summary, Pages.summary(results));
    }
    // Last, since on Windows it cannot be replaced while a spreadsheet has it open.
    AtomicFile.write(out.resolve("grades.csv"), GradesCsv.render(results, links));
  }

  /** The page that goes back to this student with their grade. */
  public static String returnedPage(SubmissionResult result, Results results) {
    return Pages.student(ReturnedView.of(result), results);
  }

  /** The page for all who share a member's work, given the path of that member's own page. */
  public static String sharedPageOf(String ownPage) {
    return ownPage.replaceFirst(STUDENTS, GROUPS);
  }

  /** The path of each student's page within the results folder, given everyone who has one. */
  public static Map<String, String> pagesOf(List<String> ids) {
    Map<String, String> pages = PageNames.of(ids);
    pages.replaceAll((id, name) -> STUDENTS + "/" + name);
    return pages;
  }

  /** Whether the last run that began to write students' pages here wrote them all. */
  public static boolean areFinished(Path out) {
    return Files.notExists(out.resolve(UNFINISHED));
  }

  /** Writes the page of a run's one student, and returns its path. */
  public static Path writeStudent(Results results, Path out) throws IOException {
    Path page = Files.createDirectories(out).resolve("report.html");
    SubmissionResult view = StudentView.of(results.submissions().get(0));
    AtomicFile.write(page, Pages.student(view, results));
    return page;
  }

  private static void writeGroups(
      List<SubmissionResult> groups, Results results, Map<String, String> links, Path out)
      throws IOException {
    Set<String> students =
        results.submissions().stream().map(SubmissionResult::id).collect(Collectors.toSet());
    Map<String, SubmissionResult> pages = new HashMap<>();
    for (SubmissionResult group : groups) {
      String page = Objects.requireNonNull(links.get(group.id()));
      pages.put(students.contains(group.id()) ? sharedPageOf(page) : page, group);
    }
    removeStalePages(out, GROUPS, pages.keySet());
    pages.entrySet().parallelStream()
        .forEach(
            it ->
                AtomicFile.write(
                    out.resolve(it.getKey()),
                    Pages.student(ReturnedView.of(it.getValue()), results)));
  }

  private static void writeSameWork(SameWork same, Map<String, String> links, Path page)
      throws IOException {
    if (!same.listed().isEmpty()) {
      AtomicFile.write(page, Pages.sameWork(same, links));
    } else if (isOurPage(page)) {
      Files.delete(page);
    }
  }

  /** A page of a student who has left the class might be sent by mistake. Other files stay. */
  private static void removeStalePages(Path out, String folder, Set<String> current)
      throws IOException {
    for (Path file : Folders.children(out.resolve(folder))) {
      boolean wanted = current.contains(folder + "/" + file.getFileName());
      if (!wanted && (AtomicFile.isDraft(file) || isOurPage(file))) {
        Files.deleteIfExists(file);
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
