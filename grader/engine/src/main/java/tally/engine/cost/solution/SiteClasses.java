package tally.engine.cost.solution;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** The classes that a practice site supplies, and that its solutions therefore lack. */
final class SiteClasses {
  private static final List<String> VALUES = List.of("val", "data", "value", "key");
  private static final String LIST =
      """
      /** A node of a linked list. */
      public class NAME {
        public int VALUE;
        public NAME next;

        public NAME() {}

        public NAME(int VALUE) {
          this.VALUE = VALUE;
        }

        public NAME(int VALUE, NAME next) {
          this.VALUE = VALUE;
          this.next = next;
        }
      }
      """;
  private static final String TREE =
      """
      /** A node of a binary tree. */
      public class NAME {
        public int VALUE;
        public NAME left;
        public NAME right;

        public NAME() {}

        public NAME(int VALUE) {
          this.VALUE = VALUE;
        }

        public NAME(int VALUE, NAME left, NAME right) {
          this.VALUE = VALUE;
          this.left = left;
          this.right = right;
        }
      }
      """;
  private static final String PAIR =
      """
      public record Pair<K, V>(K key, V value) {
        public K getKey() {
          return key;
        }

        public V getValue() {
          return value;
        }
      }
      """;

  private SiteClasses() {}

  /** The text of a class that the file uses: from a comment in it, or else the usual one. */
  static Optional<String> of(String name, SourceFile user) {
    Optional<String> commented = inAComment(name, user.file().text());
    // A site's own nodes have more constructors than its comments show.
    boolean isUsual = name.matches("ListNode|TreeNode") && user.file().text().contains("val");
    if (commented.isPresent() && !isUsual) {
      return commented;
    } else if (name.equals("Pair")) {
      return Optional.of(PAIR);
    } else if (!name.matches("ListNode|TreeNode|Node")) {
      return Optional.empty();
    }
    String code = CodeLexer.withoutComments(user.file().text());
    boolean isTree = name.equals("TreeNode") || (name.equals("Node") && reads(code, "left|right"));
    String value = VALUES.stream().filter(it -> reads(code, it)).findFirst().orElse("val");
    return Optional.of((isTree ? TREE : LIST).replace("NAME", name).replace("VALUE", value));
  }

  private static boolean reads(String code, String field) {
    return Pattern.compile("\\.\\s*(" + field + ")\\b(?!\\s*\\()").matcher(code).find();
  }

  private static Optional<String> inAComment(String name, String text) {
    Matcher header =
        Pattern.compile("(public\\s+)?class\\s+" + Pattern.quote(name) + "\\b[^{};]*\\{")
            .matcher(text);
    if (!header.find()) {
      return Optional.empty();
    }
    String rest = text.substring(header.start()).replaceAll("(?m)^[ \\t]*(\\*(?!/)|//) ?", "");
    int depth = 0;
    for (int at = rest.indexOf('{'); at < rest.length(); at++) {
      depth += rest.charAt(at) == '{' ? 1 : rest.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return Stream.of(rest.substring(0, at + 1) + "\n").filter(SiteClasses::isJava).findFirst();
      }
    }
    return Optional.empty();
  }

  private static boolean isJava(String text) {
    return !SourceParser.examine(List.of(new TextFile("Node.java", text))).get(0).broken();
  }
}
