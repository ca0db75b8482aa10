package tally.engine.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tally.engine.io.IoErrorText;
import tally.engine.javasource.FileNames;
import tally.engine.javasource.SourceParser;
import tally.engine.model.FixedFile;
import tally.engine.model.Submission;
import tally.engine.text.Alignment;
import tally.engine.text.Printable;
import tally.engine.text.TextDecoder;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * Puts each {@code fixes/STUDENT/Name.java} in the place of that student's file, in memory only.
 */
final class FixesFolder {
  /** A submission with its fixes made. */
  record Fixed(Submission work, List<FixedFile> fixes, List<String> attention) {}

  private static final int CONTEXT_LINES = 2;

  private FixesFolder() {}

  /** The fixed submissions, by id. */
  static Map<String, Fixed> read(
      Path folder, Map<String, Submission> works, StudentFinder finder, Consumer<String> log) {
    if (!Files.isDirectory(folder)) {
      throw new UsageException(folder + " is a file. \"fixes\" takes a folder.");
    }
    Map<String, Fixed> fixed = new HashMap<>();
    Map<String, Path> seen = new HashMap<>();
    for (Path own : Folders.children(folder).stream().sorted().toList()) {
      String name = String.valueOf(own.getFileName());
      if (!Files.isDirectory(own)) {
        if (FileNames.isJava(name) && !name.startsWith(".")) {
          throw new UsageException(
              own + " is nobody's. Move it to " + folder.resolve("STUDENT") + ".");
        }
        continue;
      }
      List<Path> files = name.startsWith(".") ? List.of() : javaFiles(own, log);
      if (files.isEmpty()) {
        continue;
      }
      Submission work = works.get(finder.find(own.toString(), name).get(0).workOf());
      if (work == null) {
        throw new UsageException(
            own + ": this student handed in nothing to fix. Put their work with the submissions.");
      }
      Path earlier = seen.put(work.id(), own);
      if (earlier != null) {
        throw new UsageException(own + " and " + earlier + " fix the same work. Keep one.");
      }
      fixed.put(work.id(), fix(work, own, files, log));
    }
    return fixed;
  }

  private static List<Path> javaFiles(Path folder, Consumer<String> log) {
    List<Path> java = new ArrayList<>();
    try (Stream<Path> found = Files.walk(folder)) {
      for (Path file : found.filter(Files::isRegularFile).sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (FileNames.isJava(name)) {
          java.add(file);
        } else {
          log.accept(Printable.line(file + " is not a Java file, so it fixes nothing."));
        }
      }
    } catch (IOException e) {
      throw IoErrorText.unreadable(folder, e);
    }
    return java;
  }

  private static Fixed fix(Submission work, Path folder, List<Path> paths, Consumer<String> log) {
    List<SourceFile> files = new ArrayList<>(work.files());
    List<FixedFile> fixes = new ArrayList<>();
    List<String> attention = new ArrayList<>();
    for (Path path : paths) {
      String text = TextDecoder.decode(TypedTable.bytesOf(path), null).text();
      String inside = folder.relativize(path).toString().replace('\\', '/');
      SourceFile fix = SourceParser.parse(new TextFile(inside, text));
      List<SourceFile> originals = standingFor(fix, work.files());
      if (originals.isEmpty()) {
        files.add(fix);
        fixes.add(new FixedFile(inside, "", digest(text), changedLines("", text)));
        attention.add("The staff added " + inside + ", since no file of that name was handed in.");
      }
      for (SourceFile original : originals) {
        TextFile own = original.file();
        List<FixedFile.Line> lines = changedLines(own.text(), text);
        int index = files.indexOf(original);
        if (index < 0) {
          throw new UsageException(path + " is a second fix for " + own.path() + ". Keep one.");
        } else if (lines.isEmpty()) {
          log.accept(
              Printable.line(path + " is the same as the student's file, so it fixes nothing."));
        } else {
          files.set(index, SourceParser.parse(new TextFile(own.path(), text)));
          fixes.add(new FixedFile(own.path(), digest(own.text()), digest(text), lines));
        }
      }
    }
    return new Fixed(work.withFiles(files), fixes, attention);
  }

  /**
   * The student's files that a fix is for: by path, by name, by name as it was before a site or a
   * browser numbered it, or else by the classes that both declare.
   */
  private static List<SourceFile> standingFor(SourceFile fix, List<SourceFile> files) {
    String path = "/" + fix.file().path();
    String name = FileNames.className(fix.file().fileName());
    Predicate<SourceFile> namesake =
        it -> FileNames.className(it.file().fileName()).equalsIgnoreCase(name);
    List<Predicate<SourceFile>> tests =
        List.of(
            it -> path.lastIndexOf('/') > 0 && ("/" + it.file().path()).endsWith(path),
            namesake.and(it -> it.packageName().equals(fix.packageName())),
            namesake,
            it -> !Collections.disjoint(it.types(), fix.types()));
    return tests.stream()
        .map(test -> files.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The lines that differ, each run with a few unchanged ones on either side. */
  static List<FixedFile.Line> changedLines(String before, String after) {
    List<String> old = before.lines().toList();
    List<String> mended = after.lines().toList();
    List<Alignment> stretches = Alignment.of(old, mended);
    List<FixedFile.Line> lines = new ArrayList<>();
    for (int at = 0; at < stretches.size(); at++) {
      Alignment stretch = stretches.get(at);
      for (int i = stretch.leftStart();
          !stretch.same() && i < stretch.leftStart() + stretch.leftSize();
          i++) {
        lines.add(new FixedFile.Line(FixedFile.Change.REMOVED, i + 1, old.get(i)));
      }
      FixedFile.Change change = stretch.same() ? FixedFile.Change.KEPT : FixedFile.Change.ADDED;
      for (int i = 0; i < stretch.rightSize(); i++) {
        if (!stretch.same()
            || (at > 0 && i < CONTEXT_LINES)
            || (at < stretches.size() - 1 && i >= stretch.rightSize() - CONTEXT_LINES)) {
          int index = stretch.rightStart() + i;
          lines.add(new FixedFile.Line(change, index + 1, mended.get(index)));
        }
      }
    }
    return lines;
  }

  private static String digest(String text) {
    return new Digest().add(text).hex();
  }
}
