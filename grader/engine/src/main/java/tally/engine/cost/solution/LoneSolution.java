package tally.engine.cost.solution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.solution.Signature.Access;
import tally.engine.io.IoErrorText;
import tally.engine.javasource.CodeLexer;
import tally.engine.text.TextDecoder;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;

/**
 * One file of a solution, with the files that it needs.
 *
 * @param path as the user gave it
 * @param helpers other files that were given or lie beside it, and the classes of a practice site
 */
public record LoneSolution(String path, MendedFile file, List<MendedFile> helpers) {
  private static final long MOST_BYTES = 1 << 20;
  private static final List<String> OF_ANY_OBJECT =
      List.of("main", "toString", "equals", "hashCode", "compareTo");

  /** A solution for each file, but for those that only declare what another one uses. */
  public static List<LoneSolution> readAll(List<Path> paths) {
    Map<Path, MendedFile> files = new LinkedHashMap<>();
    paths.forEach(path -> files.put(path, read(path)));
    List<LoneSolution> all = new ArrayList<>();
    files.forEach((path, file) -> all.add(gather(path, file, List.copyOf(files.values()))));
    List<LoneSolution> unused =
        all.stream().filter(one -> all.stream().noneMatch(other -> other.uses(one))).toList();
    return unused.isEmpty() ? all.subList(0, 1) : unused;
  }

  private static MendedFile read(Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw new UsageException(path + " is a folder. Name the Java files in it.");
      } else if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new UsageException(path + " is not a plain file. Save the code in one.");
      } else if (Files.size(path) > MOST_BYTES) {
        throw new UsageException(path + " is over 1 MB, which is too large for a solution.");
      }
      String text = TextDecoder.decode(Files.readAllBytes(path), null).text();
      String name = String.valueOf(path.getFileName());
      return MendedFile.of(
          name.endsWith(".java") ? name : name + ".java", CodeLexer.withoutInvisibles(text));
    } catch (IOException e) {
      throw IoErrorText.unreadable(path, e);
    }
  }

  private static LoneSolution gather(Path path, MendedFile root, List<MendedFile> given) {
    List<MendedFile> files = new ArrayList<>(List.of(root));
    for (int next = 0; next < files.size(); next++) {
      SourceFile user = files.get(next).source();
      for (String name : user.mentions()) {
        if (Character.isUpperCase(name.charAt(0)) && !simpleNames(files).contains(name)) {
          find(name, user, path, given).ifPresent(files::add);
        }
      }
    }
    List<MendedFile> whole = files.stream().map(it -> it.importing(simpleNames(files))).toList();
    return new LoneSolution(path.toString(), whole.get(0), whole.subList(1, whole.size()));
  }

  private static Optional<MendedFile> find(
      String name, SourceFile user, Path path, List<MendedFile> given) {
    if (user.imports().stream().anyMatch(it -> it.endsWith("." + name))) {
      return Optional.empty();
    }
    Stream<MendedFile> beside =
        Stream.of(path.resolveSibling(name + ".java"))
            .filter(Files::isRegularFile)
            .map(LoneSolution::read);
    return Stream.concat(given.stream(), beside)
        .filter(file -> file.source().types().contains(name))
        // Another solution may have a copy of the same node class.
        .filter(file -> file.source().types().stream().noneMatch(user.types()::contains))
        .findFirst()
        .or(() -> SiteClasses.of(name, user).map(text -> MendedFile.of(name + ".java", text)));
  }

  private static List<String> simpleNames(List<MendedFile> files) {
    return files.stream()
        .flatMap(
            file ->
                Stream.concat(
                    file.source().types().stream(),
                    file.types().stream().map(type -> type.name().replaceFirst(".*\\.", ""))))
        .toList();
  }

  private boolean uses(LoneSolution other) {
    return helpers.stream().anyMatch(it -> it.source().equals(other.file.source()));
  }

  public Stream<MendedFile> files() {
    return Stream.concat(Stream.of(file), helpers.stream());
  }

  /** The files to measure. */
  public List<SourceFile> sources() {
    return files().map(MendedFile::opened).toList();
  }

  public @Nullable DeclaredType declared(String name) {
    return files()
        .flatMap(it -> it.types().stream())
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** The methods of this name, which may begin with their class's. */
  public List<Signature> methodsNamed(String name) {
    List<Signature> found =
        allMethods().stream()
            .filter(it -> ("." + it.owner() + "." + it.name()).endsWith("." + name))
            .toList();
    return mostOpen(found);
  }

  public List<Signature> allMethods() {
    return file.types().stream().flatMap(type -> type.methods().stream()).toList();
  }

  /** The public methods of its main classes, or else the most open that they have. */
  public List<Signature> mainMethods() {
    List<Signature> all =
        allMethods().stream().filter(it -> !OF_ANY_OBJECT.contains(it.name())).toList();
    // The methods of a class that another one uses, such as a heap, are not the solution.
    List<Signature> unused = all.stream().filter(it -> !isUsedByAnother(it.owner(), all)).toList();
    return mostOpen(unused.isEmpty() ? all : unused);
  }

  private static boolean isUsedByAnother(String owner, List<Signature> all) {
    String simple = owner.replaceFirst(".*\\.", "");
    return !simple.equals("Solution")
        && all.stream()
            .anyMatch(
                it -> !it.owner().equals(owner) && CodeLexer.tokens(it.code()).contains(simple));
  }

  private static List<Signature> mostOpen(List<Signature> methods) {
    Access best =
        methods.stream().map(Signature::access).min(Comparator.naturalOrder()).orElse(null);
    return methods.stream().filter(it -> it.access() == best).toList();
  }
}
