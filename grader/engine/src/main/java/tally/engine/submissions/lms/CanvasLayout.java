package tally.engine.submissions.lms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;

/**
 * Canvas: {@code <name>[_LATE]_<user id>_<attachment id>_<file name>}. A quiz's files are {@code
 * <name><user id>_question_<question id>_<attachment id>_<file name>}.
 */
final class CanvasLayout {
  private static final String NUMBER = "([1-9]\\d{0,19})";
  private static final Pattern ANONYMOUS =
      Pattern.compile(
          "(?s)((?i:LATE)_)?anon_([A-Za-z0-9]+)_(?:" + NUMBER + "_(.+)|(\\w{4}\\.html))");
  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "(?s)_((?i:LATE)_)?" + NUMBER + "_(?:" + NUMBER + "_(.+)|((?:text|link)\\.html))");
  private static final Pattern QUIZ =
      Pattern.compile("(?s)(.*?)" + NUMBER + "_question_\\d+_" + NUMBER + "_(.+)");
  private static final Pattern RENAMING =
      Pattern.compile("-(\\d+|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=\\.)");

  /** One reading of an entry's name. A text or URL entry has attachment 0. */
  private record Upload(
      String name, boolean late, String user, BigInteger attachment, String file, boolean quiz) {}

  private record Entry(Upload upload, FileNode node) {}

  private CanvasLayout() {}

  static Download read(List<FileNode> nodes) {
    List<List<Upload>> readings = nodes.stream().map(node -> readings(node.name())).toList();
    double typical = typicalAttachment(readings);
    Map<List<String>, List<Entry>> byStudent = new LinkedHashMap<>();
    List<FileNode> strangers = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (readings.get(i).isEmpty()) {
        strangers.add(nodes.get(i));
      } else {
        Upload upload = likeliest(readings.get(i), typical);
        byStudent
            .computeIfAbsent(List.of(upload.name(), upload.user()), key -> new ArrayList<>())
            .add(new Entry(upload, nodes.get(i).named(upload.file())));
      }
    }
    List<Entry> entries = byStudent.values().stream().flatMap(List::stream).toList();
    if (!isCanvas(entries, strangers)) {
      return Download.none(nodes);
    }
    return new Download(byStudent.values().stream().map(CanvasLayout::student).toList(), strangers);
  }

  /** Every way to read a name. There are several when digits end the name or start the file's. */
  private static List<Upload> readings(String entry) {
    Matcher quiz = QUIZ.matcher(entry);
    if (quiz.matches() && !AFTER_NAME.matcher(quiz.group(1) + quiz.group(2)).find()) {
      // A name with no ASCII letters leaves only its underscores.
      String name = quiz.group(1).matches("[_-]*") ? quiz.group(2) : quiz.group(1);
      BigInteger attachment = new BigInteger(quiz.group(3));
      return List.of(new Upload(name, false, quiz.group(2), attachment, quiz.group(4), true));
    }
    Matcher anonymous = ANONYMOUS.matcher(entry);
    if (anonymous.matches()) {
      return List.of(upload("anon_" + anonymous.group(2), anonymous));
    }
    List<Upload> readings = new ArrayList<>();
    Matcher rest = AFTER_NAME.matcher(entry);
    for (int end = entry.indexOf('_'); end >= 0; end = entry.indexOf('_', end + 1)) {
      if (rest.region(end, entry.length()).matches()) {
        Upload upload = upload(entry.substring(0, end), rest);
        boolean markerInName = upload.name().toLowerCase(Locale.ROOT).endsWith("_late");
        // Numbers after the first ids and a word are the file's: a download uploaded again.
        boolean inFileName =
            !readings.isEmpty()
                && !upload.name().substring(readings.get(0).name().length()).matches("[_\\d]*");
        if (!markerInName && !inFileName) {
          readings.add(upload);
        }
      }
    }
    return readings;
  }

  private static Upload upload(String name, Matcher parts) {
    boolean attached = parts.group(3) != null;
    return new Upload(
        name.isEmpty() ? parts.group(2) : name,
        parts.group(1) != null,
        parts.group(2),
        attached ? new BigInteger(parts.group(3)) : BigInteger.ZERO,
        parts.group(attached ? 4 : 5),
        false);
  }

  /** The attachment ids of one assignment lie close together. NaN when no entry is clear. */
  private static double typicalAttachment(List<List<Upload>> readings) {
    double[] clear =
        readings.stream()
            .filter(uploads -> uploads.size() == 1 && uploads.get(0).attachment().signum() > 0)
            .mapToDouble(uploads -> uploads.get(0).attachment().doubleValue())
            .sorted()
            .toArray();
    return clear.length == 0 ? Double.NaN : clear[clear.length / 2];
  }

  private static Upload likeliest(List<Upload> readings, double typical) {
    return readings.stream()
        .min(Comparator.comparingDouble(upload -> doubt(upload, typical)))
        .orElseThrow();
  }

  private static double doubt(Upload upload, double typical) {
    if (upload.attachment().signum() == 0) {
      return 0;
    }
    if (Double.isNaN(typical)) {
      // A small number is likelier to end a group's name than to be a user's id.
      return (upload.late() ? 0 : 1) + (upload.user().length() <= 2 ? 2 : 0);
    }
    return Math.abs(Math.log(upload.attachment().doubleValue() / typical));
  }

  /** Names such as {@code lab_2_1_ada.zip} fit the pattern too, and must not become one student. */
  private static boolean isCanvas(List<Entry> entries, List<FileNode> strangers) {
    List<Upload> files =
        entries.stream()
            .filter(entry -> entry.node() instanceof FileNode.File)
            .map(Entry::upload)
            .toList();
    if (files.isEmpty()
        || strangers.stream().filter(PlainFolderLayout::isStudent).count() > entries.size()) {
      return false;
    }
    long names = files.stream().map(Upload::name).distinct().count();
    long users = files.stream().map(Upload::user).distinct().count();
    if (files.stream().allMatch(Upload::quiz)) {
      return true;
    }
    if (names > 1) {
      return users > 1;
    }
    return files.stream().collect(Collectors.groupingBy(Upload::user)).values().stream()
        .allMatch(CanvasLayout::couldBeOneStudents);
  }

  /** One student's files are named after classes, but for an archive or so. */
  private static boolean couldBeOneStudents(List<Upload> files) {
    long namedOtherwise =
        files.stream()
            .map(upload -> RENAMING.matcher(upload.file()).replaceAll(""))
            .filter(
                file -> FileKind.of(file) == FileKind.ARCHIVE || file.matches("\\p{Ll}.*\\.java"))
            .distinct()
            .count();
    return files.size() == 1
        || (namedOtherwise <= 1
            && files.get(0).user().length() > 2
            && files.stream().map(Upload::attachment).distinct().count() == files.size());
  }

  /** Names hold no attempt number. A repeated name, or a change in lateness, starts a new one. */
  private static UnreadSubmission student(List<Entry> entries) {
    entries.sort(Comparator.comparing(entry -> entry.upload().attachment()));
    List<Attempt> attempts = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int start = 0;
    for (int i = 0; i < entries.size(); i++) {
      Upload upload = entries.get(i).upload();
      String original = RENAMING.matcher(upload.file()).replaceAll("");
      if (names.contains(original) || upload.late() != entries.get(start).upload().late()) {
        attempts.add(attempt(entries.subList(start, i)));
        names.clear();
        start = i;
      }
      names.add(original);
    }
    attempts.add(attempt(entries.subList(start, entries.size())));
    Upload first = entries.get(0).upload();
    UnreadSubmission student =
        UnreadSubmission.of(Site.CANVAS, first.name(), first.user(), attempts);
    // A quiz's download has no late marker.
    return first.quiz()
        ? student
        : student.withLateness(entries.stream().anyMatch(entry -> entry.upload().late()));
  }

  private static Attempt attempt(List<Entry> entries) {
    Upload last = entries.get(entries.size() - 1).upload();
    // The returned page takes this upload's name, and would not open as a report.pdf.
    Upload namesake =
        entries.stream()
            .map(Entry::upload)
            .filter(it -> FileKind.of(it.file()).holdsSource())
            .reduce((earlier, later) -> later)
            .orElse(last);
    return new Attempt(
        entries.stream().map(Entry::node).toList(),
        last.attachment().signum() == 0
            ? ""
            : String.format(Locale.ROOT, "%020d", last.attachment()),
        null,
        null,
        last.quiz() || last.attachment().signum() == 0 ? null : returnPrefix(namesake));
  }

  /** Canvas takes the first two numbers between underscores for the ids, so the name has none. */
  private static String returnPrefix(Upload upload) {
    String name = upload.name().replace('_', '-');
    if (upload.name().equals("anon_" + upload.user())) {
      name = "anon";
    } else if (name.matches("\\d*|anon")) {
      name = "student-" + name;
    }
    return name + "_" + upload.user() + "_" + upload.attachment() + "_";
  }
}
