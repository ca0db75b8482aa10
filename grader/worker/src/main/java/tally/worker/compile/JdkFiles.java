package tally.worker.compile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** The JDK's and the grader's class files. Each package is listed once, for all compilations. */
final class JdkFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** No source can name an anonymous or local class, yet each compilation would index them all. */
  private static final Pattern UNNAMED_CLASS = Pattern.compile("\\$\\d[^/\\\\]*$");

  private final Map<String, List<JavaFileObject>> listings = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  JdkFiles(StandardJavaFileManager standard) {
    super(standard);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    String key = location.getName() + " " + packageName + " " + kinds + " " + recurse;
    List<JavaFileObject> listing = listings.get(key);
    if (listing == null) {
      listing = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        if (!UNNAMED_CLASS.matcher(file.getName()).find()) {
          listing.add(file);
        }
      }
      listings.put(key, listing);
    }
    return listing;
  }

  /** Where the compiler looks for plugins. There are none, and searching the class path is slow. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return binaryNames.computeIfAbsent(file, unused -> super.inferBinaryName(location, file));
  }
}
