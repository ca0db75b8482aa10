package tally.worker;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Remark;
import tally.protocol.source.TextFile;
import tally.protocol.util.ClassMentions;
import tally.protocol.util.UsageException;

/** Refuses checks that use more of the Ares test framework than the annotations that Tally has. */
final class AresSupport {
  private static final String HOME = "de.tum.in.test.api.";

  /** The marks that Tally obeys, and the types that are only arguments. */
  private static final Pattern NEEDS_NO_NOTE =
      Pattern.compile("(Public|Hidden)(Test)?|StrictTimeout|Path(Type|ActionLevel)");

  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)(?:^|(?<=;))\\s*import\\s+(?:static\\s+)?(de\\.tum\\.(?:in\\.test|cit\\.ase\\.ares)\\.api(?:\\.[a-z]\\w*)*(?:\\.[A-Z]\\w*)?)");
  private static final Pattern CLASS =
      Pattern.compile("(de/tum/(?:in/test|cit/ase/ares)/api(?:/[a-z]\\w*)*/[A-Z]\\w*)");

  private AresSupport() {}

  /** Looks at the imports, since without Ares's jar the compiler would only miss some symbols. */
  static void requireSupported(List<TextFile> sources) {
    refuseOthers(names(IMPORT, sources.stream().map(TextFile::text)));
  }

  /** Looks at the compiled classes, which also show what a wildcard import brought in. */
  static void requireSupported(Classes compiled) {
    refuseOthers(usedBy(compiled));
  }

  static List<Remark> remarks(CompiledChecks checks) {
    return usedBy(checks.classes()).stream()
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .filter(name -> !NEEDS_NO_NOTE.matcher(name).matches())
        .map(name -> new Remark(Remark.Kind.NOTE, "Ares's @" + name + " has no effect in Tally."))
        .toList();
  }

  private static Set<String> usedBy(Classes compiled) {
    return names(
        CLASS,
        compiled.byName().values().stream()
            .flatMap(bytes -> ClassMentions.of(bytes).texts().stream()));
  }

  private static Set<String> names(Pattern pattern, Stream<String> texts) {
    return texts
        .filter(text -> text.contains("tum"))
        .flatMap(text -> pattern.matcher(text).results())
        .map(match -> match.group(1).replace('/', '.'))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void refuseOthers(Set<String> names) {
    List<String> others = names.stream().filter(name -> !isSupported(name)).toList();
    if (!others.isEmpty()) {
      throw new UsageException(
          "the checks use parts of Ares that Tally cannot run: "
              + String.join(", ", others)
              + ". Rewrite those uses in plain JUnit. Tally understands @Public, @Hidden, @PublicTest, @HiddenTest and @StrictTimeout."
              + (others.contains(HOME + "BlacklistPackage")
                  ? " To forbid a package, use \"banned\" in exercise.json."
                  : ""));
    }
  }

  private static boolean isSupported(String name) {
    return List.of(HOME, HOME + "jupiter.", HOME + "localization.").contains(name + ".")
        || AresSupport.class.getResource("/" + name.replace('.', '/') + ".class") != null;
  }
}
