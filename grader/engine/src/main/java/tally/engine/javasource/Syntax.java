package tally.engine.javasource;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * What the parser found in a text, whatever its file is called.
 *
 * @param methods the names of its top-level types' methods
 * @param broken whether it has a syntax error
 * @param nameless whether its main class may be one that the parser did not find
 */
record Syntax(
    String packageName,
    List<String> types,
    List<String> imports,
    List<String> mentions,
    List<String> methods,
    boolean broken,
    boolean nameless) {
  /** The name under which every text is parsed. Newer compilers give it to code with no class. */
  static final String PLACEHOLDER = "Unnamed$";

  static final Syntax UNPARSABLE =
      new Syntax("", List.of(), List.of(), List.of(), List.of(), true, true);

  static Syntax of(CompilationUnitTree unit, boolean broken) {
    List<ClassTree> classes = classesAmong(unit.getTypeDecls());
    boolean implicit =
        classes.size() == 1 && classes.get(0).getSimpleName().contentEquals(PLACEHOLDER);
    if (implicit) {
      classes = classesAmong(classes.get(0).getMembers());
    }
    boolean anyPublic =
        classes.stream().anyMatch(type -> type.getModifiers().getFlags().contains(Modifier.PUBLIC));
    String packageName = unit.getPackageName() == null ? "" : dotted(unit.getPackageName());
    return new Syntax(
        SourceVersion.isName(packageName) ? packageName : "",
        classes.stream().map(type -> type.getSimpleName().toString()).distinct().toList(),
        unit.getImports().stream().map(line -> dotted(line.getQualifiedIdentifier())).toList(),
        mentionsIn(unit),
        methodsOf(classes),
        broken || implicit,
        (broken || implicit) && !anyPublic);
  }

  /** A broken file stands for the class it is named after: a compile error beats "missing". */
  SourceFile in(TextFile file) {
    List<String> declared = new ArrayList<>(types);
    String named = FileNames.className(file.fileName());
    if (nameless && !named.isEmpty() && !declared.contains(named)) {
      declared.add(named);
    }
    return new SourceFile(file, packageName, List.copyOf(declared), imports, mentions);
  }

  private static List<ClassTree> classesAmong(List<? extends Tree> trees) {
    return trees.stream()
        .filter(ClassTree.class::isInstance)
        .map(ClassTree.class::cast)
        .filter(type -> SourceVersion.isIdentifier(type.getSimpleName()))
        .toList();
  }

  private static List<String> methodsOf(List<ClassTree> classes) {
    return classes.stream()
        .flatMap(type -> type.getMembers().stream())
        .filter(MethodTree.class::isInstance)
        .map(method -> ((MethodTree) method).getName().toString())
        .toList();
  }

  /** Tree.toString would escape letters outside ASCII. */
  private static String dotted(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return dotted(select.getExpression()) + "." + select.getIdentifier();
    }
    return name instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  private static List<String> mentionsIn(CompilationUnitTree unit) {
    Set<Name> names = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        names.add(tree.getName());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        names.add(tree.getIdentifier());
        return super.visitMemberSelect(tree, null);
      }
    }.scan(unit, null);
    // Interned, since a whole class uses much the same few hundred names.
    return names.stream()
        .map(name -> name.toString().intern())
        .filter(SourceVersion::isIdentifier)
        .sorted()
        .toList();
  }
}
