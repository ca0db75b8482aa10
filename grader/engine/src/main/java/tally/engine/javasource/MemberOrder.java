package tally.engine.javasource;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tally.protocol.util.Digest;

/** Puts the members of each type into one order, which depends on none of their names. */
final class MemberOrder {
  private static final int DEEPEST_TYPE = 8;

  /** A field, a method or a type, with what it sorts by. */
  private record Member(List<String> tokens, String shape) {
    boolean hasBody() {
      return tokens.get(tokens.size() - 1).equals("}");
    }
  }

  private final Set<String> declared;
  private final List<String> methods = new ArrayList<>();

  /**
   * Takes the names of the program's types, fields and methods, as {@link NameEraser} finds them.
   */
  MemberOrder(Set<String> declared) {
    this.declared = declared;
  }

  /** A file's tokens, with its members sorted. */
  List<String> sorted(List<String> tokens) {
    return sorted(tokens, 0);
  }

  /** The shape of each method and constructor that has been sorted. */
  List<String> methods() {
    return methods;
  }

  private List<String> sorted(List<String> body, int depth) {
    List<Member> members = new ArrayList<>();
    split(body).forEach(tokens -> members.add(member(tokens, depth)));
    // Two getters have one shape, and differ in the field that they read.
    Map<String, Integer> fields = new HashMap<>();
    members.stream()
        .filter(it -> !it.hasBody())
        .flatMap(it -> it.tokens().stream())
        .filter(declared::contains)
        .forEach(name -> fields.putIfAbsent(name, fields.size()));
    members.sort(
        Comparator.comparing(Member::hasBody)
            .thenComparing(it -> it.hasBody() ? it.shape() : "")
            .thenComparing(
                it ->
                    it.hasBody()
                        ? it.tokens().stream()
                            .map(fields::get)
                            .filter(Objects::nonNull)
                            .toList()
                            .toString()
                        : ""));
    return members.stream().flatMap(it -> it.tokens().stream()).toList();
  }

  private Member member(List<String> tokens, int depth) {
    int open = tokens.indexOf("{");
    boolean hasBody = open >= 0 && tokens.get(tokens.size() - 1).equals("}");
    boolean type =
        hasBody && !Collections.disjoint(tokens.subList(0, open), CodeLexer.TYPE_KEYWORDS);
    List<String> ordered = tokens;
    if (type && depth < DEEPEST_TYPE) {
      ordered = new ArrayList<>(tokens.subList(0, open + 1));
      ordered.addAll(sorted(tokens.subList(open + 1, tokens.size() - 1), depth + 1));
      ordered.add("}");
    }
    String shape =
        hasBody
            ? new Digest().add(String.join("\n", new NameEraser(ordered, declared).run())).hex()
            : "";
    if (hasBody && !type) {
      methods.add(shape);
    }
    return new Member(ordered, shape);
  }

  /** A member ends with a semicolon, or with a body that is no field's value. */
  private static List<List<String>> split(List<String> body) {
    List<List<String>> members = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean hasValue = false;
    for (int at = 0; at < body.size(); at++) {
      String token = body.get(at);
      depth +=
          token.equals("{") || token.equals("(")
              ? 1
              : token.equals("}") || token.equals(")") ? -1 : 0;
      hasValue |= depth == 0 && token.equals("=");
      if (at == body.size() - 1
          || (depth == 0 && (token.equals(";") || (token.equals("}") && !hasValue)))) {
        members.add(body.subList(start, at + 1));
        start = at + 1;
        hasValue = false;
      }
    }
    return members;
  }
}
