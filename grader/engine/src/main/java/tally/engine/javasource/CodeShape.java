package tally.engine.javasource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tally.protocol.util.Digest;

/**
 * What is left of a program without its comments, its layout, its unused variables, the order of
 * its methods and the names that its author chose. It needs no parser, so it is quick, and works on
 * code that does not compile.
 *
 * @param digest equal for programs that differ only in those
 * @param statements of its method bodies, each as its tokens with every chosen name left out
 * @param methods a digest of each method's shape
 * @param names those that its author chose
 */
public record CodeShape(
    String digest, List<List<String>> statements, List<String> methods, Set<String> names) {
  /** The shape of a program's files, in any order. */
  public static CodeShape of(List<String> texts) {
    List<List<String>> files = texts.stream().map(CodeShape::withoutHeader).toList();
    // A member may be used before it is declared, or in another file, so a first pass finds them.
    Set<String> members = new HashSet<>();
    files.forEach(tokens -> new NameEraser(tokens, members).run());
    List<String> digests = new ArrayList<>();
    List<List<String>> statements = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    MemberOrder order = new MemberOrder(members);
    for (List<String> tokens : files) {
      NameEraser eraser = new NameEraser(tokens, members);
      List<String> erased = eraser.run();
      statements.addAll(eraser.statements());
      IntStream.range(0, tokens.size())
          .filter(at -> !erased.get(at).equals(tokens.get(at)))
          .forEach(at -> names.add(tokens.get(at)));
      List<String> canonical = order.sorted(UnusedVariables.without(tokens));
      digests.add(
          new Digest().add(String.join("\n", new NameEraser(canonical, members).run())).hex());
    }
    Digest whole = new Digest();
    digests.stream().sorted().forEach(whole::add);
    return new CodeShape(whole.hex(), statements, order.methods(), names);
  }

  /** The number of tokens in those of its statements that the other program lacks. */
  public int tokensBeyond(CodeShape other) {
    Map<List<String>, Integer> spare = new HashMap<>();
    other.statements.forEach(statement -> spare.merge(statement, 1, Integer::sum));
    int tokens = 0;
    for (List<String> statement : statements) {
      tokens += spare.merge(statement, -1, Integer::sum) < 0 ? statement.size() : 0;
    }
    return tokens;
  }

  /** The package is a name, and editors sort, join and drop imports by themselves. */
  private static List<String> withoutHeader(String text) {
    List<String> tokens = CodeLexer.tokens(text);
    int start = 0;
    while (start < tokens.size() && List.of("package", "import").contains(tokens.get(start))) {
      int length = tokens.subList(start, tokens.size()).indexOf(";");
      start = length < 0 ? tokens.size() : start + length + 1;
    }
    return tokens.subList(start, tokens.size());
  }
}
