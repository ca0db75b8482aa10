package tally.engine.authoring.ide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.engine.course.CourseLayout;

/** Finds the folders at which packages start. Tally does not care, but an IDE must be told. */
final class SourceRoots {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\W*package\\s+([\\w.]+)\\s*;");

  private SourceRoots() {}

  /** The outermost roots of the Java files whose path starts with the prefix. The top is ".". */
  static List<String> of(Map<String, byte[]> files, String prefix) {
    SortedSet<String> roots = new TreeSet<>();
    files.forEach(
        (path, bytes) -> {
          if (path.startsWith(prefix)
              && path.endsWith(".java")
              && CourseLayout.resourceName(path, files.keySet()).isEmpty()) {
            roots.add(rootOf("./" + path, bytes, "./" + prefix));
          }
        });
    return roots.stream()
        .filter(root -> roots.headSet(root).stream().noneMatch(root::startsWith))
        .map(root -> root.equals("./") ? "." : root.substring(2, root.length() - 1))
        .toList();
  }

  private static String rootOf(String path, byte[] source, String top) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    Matcher declared = PACKAGE.matcher(new String(source, UTF_8));
    String below = declared.find() ? "/" + declared.group(1).replace('.', '/') + "/" : "/";
    return folder.endsWith(below) && folder.length() - below.length() + 1 >= top.length()
        ? folder.substring(0, folder.length() - below.length() + 1)
        : folder;
  }
}
