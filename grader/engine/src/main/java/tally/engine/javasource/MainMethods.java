package tally.engine.javasource;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Finds a {@code main} method in a Java text, whether or not the text parses. */
public final class MainMethods {
  private MainMethods() {}

  /**
   * The top-level type that has one, at any depth. Of several, that which the file is named after.
   */
  public static Optional<String> owner(TextFile file) {
    String text = file.text();
    List<String> tokens = text.contains("main") ? CodeLexer.tokens(text) : List.of();
    List<String> owners = new ArrayList<>();
    String named = FileNames.className(file.fileName());
    String type = named;
    int depth = 0;
    for (int at = 0; at + 2 < tokens.size(); at++) {
      String token = tokens.get(at);
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      if (depth == 0 && CodeLexer.TYPE_KEYWORDS.contains(token)) {
        type = tokens.get(at + 1);
      } else if (token.equals("void")
          && tokens.subList(at + 1, at + 3).equals(List.of("main", "("))) {
        owners.add(depth == 0 ? named : type);
      }
    }
    return owners.contains(named) ? Optional.of(named) : owners.stream().findFirst();
  }

  public static boolean isIn(SourceFile source) {
    return owner(source.file()).isPresent();
  }

  /** The classes to hand in as students know them: a program goes by its starter's name. */
  public static List<String> handedIn(Spec spec, List<TextFile> starter) {
    Program program = spec.program();
    if (program == null) {
      return spec.classes();
    }
    Optional<String> own = starter.stream().flatMap(file -> owner(file).stream()).findFirst();
    return spec.classes().stream()
        .map(name -> name.equals(program.mainClass()) ? own.orElse(name) : name)
        .toList();
  }
}
