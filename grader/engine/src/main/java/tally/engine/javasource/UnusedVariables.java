package tally.engine.javasource;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes the variables that are never read out of a file's tokens, with the statements that set
 * them.
 */
final class UnusedVariables {
  /** One variable may be read only by another that is unused. */
  private static final int MOST_ROUNDS = 4;

  private static final Set<String> BEFORE_STATEMENT = Set.of(";", "{", "}", " ");
  private static final Set<String> AFTER_NAME = Set.of("=", ",", ";");
  private static final Set<String> TYPE_WORDS =
      Set.of(
          "boolean byte char short int long float double final static private protected public volatile transient extends super . ? [ ] < >"
              .split(" "));
  private static final Pattern ASSIGNMENT = Pattern.compile("=[^=].*|[-+*/%&|^]=.*|\\+\\+;|--;");

  private final List<String> tokens;
  private final Map<String, NavigableSet<Integer>> uses = new HashMap<>();

  /** For each token: where its statement ends, and where its block does. */
  private final int[] statementEnd;

  private final int[] blockEnd;
  private final BitSet inParentheses = new BitSet();
  private final BitSet dropped = new BitSet();

  private UnusedVariables(List<String> tokens) {
    this.tokens = tokens;
    statementEnd = new int[tokens.size()];
    blockEnd = new int[tokens.size()];
    Deque<int[]> outer = new ArrayDeque<>();
    int statement = tokens.size();
    int block = tokens.size();
    for (int at = tokens.size() - 1; at >= 0; at--) {
      String token = tokens.get(at);
      if (token.equals("}") || token.equals(")")) {
        outer.push(new int[] {statement, block});
        statement = at;
        block = at;
      } else if ((token.equals("{") || token.equals("(")) && !outer.isEmpty()) {
        statement = outer.element()[0];
        block = outer.pop()[1];
      } else if (token.equals(";")) {
        statement = at;
      } else if (NameEraser.isName(token) && !token(at + 1).equals("(")) {
        uses.computeIfAbsent(token, name -> new TreeSet<>()).add(at);
      }
      statementEnd[at] = statement;
      blockEnd[at] = block;
      inParentheses.set(at, token(block).equals(")"));
    }
  }

  static List<String> without(List<String> tokens) {
    List<String> kept = tokens;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<String> fewer = new UnusedVariables(kept).prune();
      if (fewer.size() == kept.size()) {
        break;
      }
      kept = fewer;
    }
    return kept;
  }

  private List<String> prune() {
    // For each open block, whether it is the body of a type.
    Deque<Boolean> typeBodies = new ArrayDeque<>(List.of(true));
    boolean inTypeHeader = false;
    for (int at = 0; at < tokens.size(); at++) {
      if (startsStatement(at) && token(statementEnd[at]).equals(";")) {
        pruneDeclaration(at, typeBodies.element());
      }
      String token = token(at);
      inTypeHeader |= CodeLexer.TYPE_KEYWORDS.contains(token) && NameEraser.isName(token(at + 1));
      if (token.equals("{")) {
        typeBodies.push(inTypeHeader);
        inTypeHeader = false;
      } else if (token.equals("}") && typeBodies.size() > 1) {
        typeBodies.pop();
      }
    }
    return IntStream.range(0, tokens.size())
        .filter(at -> !dropped.get(at))
        .mapToObj(tokens::get)
        .toList();
  }

  /** Drops those names of {@code int a = 1, b;} that are unused, and the whole if all are. */
  private void pruneDeclaration(int start, boolean field) {
    int end = statementEnd[start];
    List<Integer> names = declaredNames(start, end);
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int name = names.get(i);
      if (!dropSettersIfUnread(name, field)) {
        kept.add(name);
      } else {
        // It takes the comma after it along, or the one before it once a name has been kept.
        int next = i + 1 < names.size() ? names.get(i + 1) : end + 1;
        dropped.set(kept.isEmpty() ? name : name - 1, kept.isEmpty() ? next : next - 1);
      }
    }
    if (!names.isEmpty() && kept.isEmpty()) {
      dropped.set(start, end + 1);
    }
  }

  /** Where the names stand that this statement declares. Empty when it is no declaration. */
  private List<Integer> declaredNames(int start, int end) {
    int at = start;
    for (int angles = 0; at < end && (angles > 0 || !AFTER_NAME.contains(token(at + 1))); at++) {
      String token = token(at);
      angles += token.equals("<") ? 1 : token.equals(">") ? -1 : 0;
      if (!NameEraser.isName(token)
          && !TYPE_WORDS.contains(token)
          && !(angles > 0 && token.equals(","))) {
        return List.of();
      }
    }
    List<Integer> names = new ArrayList<>();
    if (at > start
        && NameEraser.isName(token(at))
        && !List.of(".", "yield").contains(token(at - 1))) {
      names.add(at);
      for (int i = at + 1;
          i < end;
          i = token(i).equals("{") || token(i).equals("(") ? blockEnd[i + 1] + 1 : i + 1) {
        if (token(i - 1).equals(",")
            && NameEraser.isName(token(i))
            && AFTER_NAME.contains(token(i + 1))) {
          names.add(i);
        }
      }
    }
    return names;
  }

  /** A field is in scope everywhere, and a local variable to the end of its block. */
  private boolean dropSettersIfUnread(int name, boolean field) {
    NavigableSet<Integer> all = uses.getOrDefault(token(name), new TreeSet<>());
    List<Integer> setters = new ArrayList<>();
    int setterEnd = -1;
    for (int use : field ? all : all.subSet(name, blockEnd[name])) {
      if (use == name || use < setterEnd || (!field && token(use - 1).equals("."))) {
        continue;
      }
      if (!startsStatement(use)
          || !ASSIGNMENT.matcher(token(use + 1) + token(use + 2) + token(use + 3)).matches()) {
        return false;
      }
      setters.add(use);
      setterEnd = statementEnd[use];
    }
    setters.forEach(
        use ->
            dropped.set(use, statementEnd[use] + (token(statementEnd[use]).equals(";") ? 1 : 0)));
    return true;
  }

  private boolean startsStatement(int at) {
    return BEFORE_STATEMENT.contains(token(at - 1)) && !inParentheses.get(at);
  }

  private String token(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at) : " ";
  }
}
