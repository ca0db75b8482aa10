package tally.engine.authoring.redact;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.TextCompiler;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** An exercise's checks and their library, as the compiler understands them. */
final class CheckTrees implements AutoCloseable {
  private final List<Path> jars = new ArrayList<>();
  private final StandardJavaFileManager fileManager;
  private final JavacTask task;
  private final Map<TextFile, CompilationUnitTree> units = new LinkedHashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<Element, Declaration> byElement = new HashMap<>();

  /** A type, method, field or initialiser block that could be cut out on its own. */
  record Declaration(TreePath path, @Nullable Declaration owner) {
    Tree tree() {
      return path.getLeaf();
    }
  }

  CheckTrees(Exercise exercise) throws IOException {
    StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
    List<byte[]> libraries = new ArrayList<>(exercise.givenJars().values());
    libraries.addAll(exercise.library().jars().values());
    for (byte[] jar : libraries) {
      Path file = Files.createTempFile("tally", ".jar");
      jars.add(Files.write(file, jar));
      classPath.append(File.pathSeparator).append(file);
    }
    List<TextFile> ours =
        Stream.concat(exercise.checks().stream(), exercise.library().sources().stream()).toList();
    Stream<TextFile> others =
        Stream.concat(exercise.given().stream(), exercise.reference().roots().stream())
            .map(SourceFile::file);
    fileManager =
        TextCompiler.find().getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    // Errors do not stop it: the reference's helpers are left out, since only its signatures
    // matter.
    List<String> options =
        List.of("-proc:none", "-XDshould-stop.ifError=FLOW", "-classpath", classPath.toString());
    task = TextCompiler.over(Stream.concat(ours.stream(), others).toList(), fileManager, options);
    Iterator<? extends CompilationUnitTree> parsed = task.parse().iterator();
    for (TextFile file : ours) {
      CompilationUnitTree unit = parsed.next();
      units.put(file, unit);
      // Before analysis, which adds members that the source does not have.
      declare(new TreePath(unit), unit.getTypeDecls(), null);
    }
    task.analyze();
    for (Declaration declaration : declarations) {
      Element element = element(declaration.path());
      if (element != null) {
        byElement.put(element, declaration);
      }
    }
  }

  Map<TextFile, CompilationUnitTree> units() {
    return units;
  }

  List<Declaration> declarations() {
    return declarations;
  }

  @Nullable Declaration declarationOf(@Nullable Element element) {
    return byElement.get(element);
  }

  @Nullable Element element(TreePath path) {
    return Trees.instance(task).getElement(path);
  }

  Elements elements() {
    return task.getElements();
  }

  Types types() {
    return task.getTypes();
  }

  int start(CompilationUnitTree unit, Tree tree) {
    return (int) Trees.instance(task).getSourcePositions().getStartPosition(unit, tree);
  }

  int end(CompilationUnitTree unit, Tree tree) {
    return (int) Trees.instance(task).getSourcePositions().getEndPosition(unit, tree);
  }

  @Override
  public void close() throws IOException {
    fileManager.close();
    for (Path jar : jars) {
      Files.deleteIfExists(jar);
    }
  }

  private void declare(TreePath parent, List<? extends Tree> trees, @Nullable Declaration owner) {
    for (Tree tree : trees) {
      Declaration declaration = new Declaration(new TreePath(parent, tree), owner);
      declarations.add(declaration);
      if (tree instanceof ClassTree type) {
        declare(declaration.path(), type.getMembers(), declaration);
      }
    }
  }
}
