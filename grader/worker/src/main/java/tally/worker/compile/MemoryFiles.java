package tally.worker.compile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import tally.protocol.job.Classes;
import tally.protocol.source.Location;

/** Shows the compiler the JDK and files in memory, and keeps what it writes. */
final class MemoryFiles extends ForwardingJavaFileManager<JdkFiles> {
  private final List<MemoryFile> inputs;
  private final boolean seesGrader;
  private final List<MemoryFile> outputs = new ArrayList<>();

  /** The compiler reads an input only when it needs the class that the input is named for. */
  MemoryFiles(JdkFiles jdk, List<MemoryFile> inputs, boolean seesGrader) {
    super(jdk);
    this.inputs = inputs;
    this.seesGrader = seesGrader;
  }

  Classes written() {
    Map<String, byte[]> classes = new TreeMap<>();
    outputs.forEach(file -> classes.put(file.binaryName().replace('.', '/'), file.bytes()));
    return new Classes(classes);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    if (seesGrader) {
      super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
          .forEach(found::add);
    }
    for (MemoryFile file : inputs) {
      if (kinds.contains(file.getKind()) && file.packageName().equals(packageName)) {
        found.add(file);
      }
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof MemoryFile memory
        ? memory.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.equals(second);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    MemoryFile file = MemoryFile.bytecode(className, new byte[0]);
    outputs.add(file);
    return file;
  }
}
