package tally.engine.javasource;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Replaces each name that a file's author chose by a number. Each declaration of a local variable
 * gets a new one, so that the {@code i} of one loop can be renamed apart from the next loop's.
 * Names from libraries stay, so that {@code Math.min} differs from {@code Math.max}.
 */
final class NameEraser {
  private static final Set<String> TYPE_ENDS =
      Set.of("boolean byte char short int long float double void > ] ...".split(" "));
  private static final Set<String> AFTER_VARIABLE = Set.of("=", ";", ",", ")", ":", "[", "&");

  /** How far to look along a list of types, of parameters or of enclosing blocks. */
  private static final int LONGEST_LIST = 40;

  /** A pair of braces, the parentheses that were open outside it, and its local variables. */
  private record Block(boolean classBody, int outerParentheses, Map<String, Integer> locals) {}

  private final List<String> tokens;
  private final Set<String> members;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<List<String>> statements = new ArrayList<>();
  private final List<String> statement = new ArrayList<>();

  /** Declared in parentheses, and so in scope for the block or statement that follows. */
  private Map<String, Integer> parameters = new HashMap<>();

  private int count;
  private int parentheses;
  private int declaringAt = -1;
  private boolean inTypeHeader;

  /** Adds the types, fields and methods that it finds to {@code members}; a method ends in "(". */
  NameEraser(List<String> tokens, Set<String> members) {
    this.tokens = tokens;
    this.members = members;
    blocks.push(new Block(true, 0, new HashMap<>()));
  }

  /** The tokens, with numbers in place of names. */
  List<String> run() {
    List<String> erased = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      String shown = isName(token) ? erase(at) : token;
      erased.add(shown);
      if (!block().classBody() && !token.equals("}")) {
        statement.add(shown.startsWith("#") ? "#" : shown);
      }
      follow(at);
    }
    return erased;
  }

  List<List<String>> statements() {
    return statements;
  }

  private String erase(int at) {
    String name = tokens.get(at);
    boolean reference = token(at - 1).equals("::");
    boolean selected = reference || token(at - 1).equals(".");
    boolean type = Character.isUpperCase(name.charAt(0));
    String member = (reference || token(at + 1).equals("(")) && !type ? name + "(" : name;
    if (!selected && declare(at, member)) {
      return "#" + (count - 1);
    }
    if (!selected && member.equals(name)) {
      Integer local = parameters.get(name);
      Iterator<Block> outwards = blocks.iterator();
      for (int i = 0; local == null && i < LONGEST_LIST && outwards.hasNext(); i++) {
        local = outwards.next().locals().get(name);
      }
      if (local != null) {
        return "#" + local;
      }
    }
    // What is neither declared nor a library's is a label, a type variable or an inherited field.
    boolean library = selected || !member.equals(name) || (type && name.length() > 2);
    if (selected ? isLibraryMember(at, member) : library && !members.contains(member)) {
      return name;
    }
    return "#" + numbers.computeIfAbsent(member, key -> count++);
  }

  private boolean isLibraryMember(int at, String member) {
    String owner = token(at - 2);
    boolean libraryClass =
        isName(owner) && owner.matches("\\p{Lu}.*\\p{Ll}.*") && !members.contains(owner);
    return libraryClass || !members.contains(member);
  }

  /** Notes a declaration, if this is one. True when it is of a local variable. */
  private boolean declare(int at, String member) {
    String before = token(at - 1);
    String after = token(at + 1);
    boolean afterType = (isName(before) && !before.equals("yield")) || TYPE_ENDS.contains(before);
    boolean amongMembers = block().classBody() && parentheses == 0;
    if (CodeLexer.TYPE_KEYWORDS.contains(before) || isTypeVariable(at)) {
      members.add(member);
      return false;
    }
    if (amongMembers) {
      if (afterType || (",{".contains(before) && ",;(}=".contains(after))) {
        members.add(member);
      }
      return false;
    }
    if (inTypeHeader && afterType && AFTER_VARIABLE.contains(after)) {
      // A record's component is a field and a method.
      members.addAll(List.of(member, member + "("));
      return false;
    }
    boolean declared =
        (afterType && AFTER_VARIABLE.contains(after) && !isComparison(at))
            || (before.equals(",") && declaringAt == parentheses && "=,;".contains(after));
    if (!declared && !isLambdaParameter(at)) {
      if (afterType && after.equals("(") && !before.equals(">")) {
        members.add(member);
      }
      return false;
    }
    declaringAt = declared ? parentheses : declaringAt;
    (parentheses > 0 || !declared ? parameters : block().locals()).put(member, count++);
    return true;
  }

  /** Whether the {@code >} before this name closes no list of types: {@code if (i > n)}. */
  private boolean isComparison(int at) {
    if (!token(at - 1).equals(">")) {
      return false;
    }
    int open = 0;
    for (int i = at - 1; i > 0 && i > at - LONGEST_LIST; i--) {
      String token = tokens.get(i);
      open += token.equals(">") ? 1 : token.equals("<") ? -1 : 0;
      if (open == 0) {
        return false;
      }
      if (!SourceVersion.isIdentifier(token) && !"<>,.?[]".contains(token)) {
        return true;
      }
    }
    return true;
  }

  /** The {@code Key} of {@code class Tree<Key, Value>} or of {@code static <Key> void f()}. */
  private boolean isTypeVariable(int at) {
    if (!block().classBody() || parentheses > 0 || !List.of("<", ",").contains(token(at - 1))) {
      return false;
    }
    int open = at - 1;
    while (token(open).equals(",") && isName(token(open - 1)) && open > at - LONGEST_LIST) {
      open -= 2;
    }
    return token(open).equals("<")
        && (CodeLexer.TYPE_KEYWORDS.contains(token(open - 2))
            || !(isName(token(open - 1)) || token(open - 1).equals(".")));
  }

  private boolean isLambdaParameter(int at) {
    if (token(at + 1).equals("->")) {
      return !token(at - 1).equals("case");
    }
    int end = at + 1;
    while (token(end).equals(",") && isName(token(end + 1)) && end < at + LONGEST_LIST) {
      end += 2;
    }
    return token(end).equals(")") && token(end + 1).equals("->");
  }

  /** Keeps track of the scopes and statements that this token opens or closes. */
  private void follow(int at) {
    String token = tokens.get(at);
    switch (token) {
      case "(" -> parentheses++;
      case ")" -> {
        parentheses = Math.max(0, parentheses - 1);
        declaringAt = declaringAt > parentheses ? -1 : declaringAt;
      }
      case "{" -> {
        blocks.push(new Block(inTypeHeader, parentheses, parameters));
        parentheses = 0;
        endStatement();
      }
      case "}" -> {
        parentheses = blocks.size() > 1 ? blocks.pop().outerParentheses() : 0;
        endStatement();
      }
      case ";" -> {
        declaringAt = -1;
        if (parentheses == 0) {
          endStatement();
        }
      }
      default -> inTypeHeader |= CodeLexer.TYPE_KEYWORDS.contains(token) && isName(token(at + 1));
    }
  }

  private void endStatement() {
    if (!statement.isEmpty()) {
      statements.add(List.copyOf(statement));
    }
    statement.clear();
    parameters = new HashMap<>();
    inTypeHeader = false;
    declaringAt = -1;
  }

  private Block block() {
    return blocks.element();
  }

  private String token(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at) : " ";
  }

  static boolean isName(String token) {
    return Character.isJavaIdentifierStart(token.charAt(0)) && !SourceVersion.isKeyword(token);
  }
}
