package tally.engine.authoring.mutants;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SyntaxTree;
import tally.protocol.source.SourceFile;

/**
 * Lists the faults that can be made in one file. It works on source, so that each can be shown as a
 * line of Java, and knows no types, so a few of them will not compile.
 */
final class Mutator extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Map<String, List<String>> OPERATORS =
      Map.ofEntries(
          Map.entry("<", List.of("<=", ">=")),
          Map.entry("<=", List.of("<", ">")),
          Map.entry(">", List.of(">=", "<=")),
          Map.entry(">=", List.of(">", "<")),
          Map.entry("==", List.of("!=")),
          Map.entry("!=", List.of("==")),
          Map.entry("&&", List.of("||")),
          Map.entry("||", List.of("&&")),
          Map.entry("+", List.of("-")),
          Map.entry("-", List.of("+")),
          Map.entry("*", List.of("/")),
          Map.entry("/", List.of("*")),
          Map.entry("%", List.of("*")),
          Map.entry("<<", List.of(">>")),
          Map.entry(">>", List.of("<<")),
          Map.entry(">>>", List.of("<<")),
          Map.entry("&", List.of("|")),
          Map.entry("|", List.of("&")),
          Map.entry("^", List.of("&")));
  private static final Map<String, String> OPPOSITES = Map.of("min", "max", "max", "min");
  private static final Pattern UNREMOVABLE = Pattern.compile("(?s)(this|super)\\s*\\(.*");

  private final SourceFile file;
  private final String code;
  private final SyntaxTree syntax;
  private final List<Mutant> mutants = new ArrayList<>();

  private Mutator(SourceFile file, SyntaxTree syntax) {
    this.file = file;
    this.code = CodeLexer.withoutComments(file.file().text());
    this.syntax = syntax;
  }

  /** The faults in the file, in the order of the text. */
  static List<Mutant> of(SourceFile file, SyntaxTree syntax) {
    Mutator mutator = new Mutator(file, syntax);
    mutator.scan(syntax.unit(), null);
    return mutator.mutants.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Mutant::start))
        .toList();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || isLeftAlone(tree)) {
      return null;
    }
    if (syntax.start(tree) >= 0 && syntax.end(tree) > syntax.start(tree)) {
      mutate(tree);
    }
    return super.scan(tree, null);
  }

  /** No check is expected to notice a change in an exception's message or an assertion. */
  private static boolean isLeftAlone(Tree tree) {
    return tree instanceof ThrowTree
        || tree instanceof AssertTree
        || tree instanceof AnnotationTree
        || (tree instanceof VariableTree field
            && field.getName().contentEquals("serialVersionUID"));
  }

  private void mutate(Tree tree) {
    if (tree instanceof BinaryTree binary) {
      operator(binary.getLeftOperand(), binary.getRightOperand(), "");
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      operator(assignment.getVariable(), assignment.getExpression(), "=");
    } else if (tree instanceof UnaryTree unary) {
      unary(unary);
    } else if (tree instanceof LiteralTree literal) {
      literal(literal);
    } else if (tree instanceof IfTree choice) {
      condition(choice.getCondition());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      condition(choice.getCondition());
    } else if (tree instanceof ExpressionStatementTree && isRemovable(text(tree))) {
      replace(tree, "/* removed */;");
    } else if (tree instanceof TypeCastTree cast && text(cast.getType()).matches("long|double")) {
      replace(cast, text(cast.getExpression()));
    } else if (tree instanceof MemberSelectTree select) {
      String opposite = OPPOSITES.get(select.getIdentifier().toString());
      if (opposite != null && text(select.getExpression()).equals("Math")) {
        replace(select, "Math." + opposite);
      }
    }
  }

  /** The update of a for loop is a statement with no semicolon, and has its own faults. */
  private static boolean isRemovable(String statement) {
    return statement.endsWith(";") && !UNREMOVABLE.matcher(statement).matches();
  }

  private void operator(Tree left, Tree right, String suffix) {
    if (left.getKind() == Tree.Kind.STRING_LITERAL || right.getKind() == Tree.Kind.STRING_LITERAL) {
      return;
    }
    String between = code.substring(syntax.end(left), syntax.start(right));
    String written = between.strip();
    int at = syntax.end(left) + between.indexOf(written);
    String plain = written.substring(0, written.length() - suffix.length());
    for (String other : OPERATORS.getOrDefault(plain, List.of())) {
      mutants.add(new Mutant(file, at, at + written.length(), other + suffix));
    }
  }

  private void unary(UnaryTree tree) {
    String operand = text(tree.getExpression());
    switch (tree.getKind()) {
      case POSTFIX_INCREMENT -> replace(tree, operand + "--");
      case POSTFIX_DECREMENT -> replace(tree, operand + "++");
      case PREFIX_INCREMENT -> replace(tree, "--" + operand);
      case PREFIX_DECREMENT -> replace(tree, "++" + operand);
      case UNARY_MINUS, LOGICAL_COMPLEMENT, BITWISE_COMPLEMENT -> replace(tree, operand);
      default -> {}
    }
  }

  private void literal(LiteralTree tree) {
    Object value = tree.getValue();
    if (value instanceof Boolean truth) {
      replace(tree, String.valueOf(!truth));
    } else if (value instanceof Integer || value instanceof Long) {
      long number = ((Number) value).longValue();
      replace(tree, (number == 1 ? 0 : number + 1) + (value instanceof Long ? "L" : ""));
    } else if (value instanceof Double number) {
      replace(tree, String.valueOf(number == 1 ? 0 : number + 1));
    }
  }

  private void condition(ExpressionTree condition) {
    Tree inner = condition instanceof ParenthesizedTree outer ? outer.getExpression() : condition;
    replace(inner, "true");
    replace(inner, "false");
  }

  private void replace(Tree tree, String replacement) {
    if (!replacement.equals(text(tree))) {
      mutants.add(new Mutant(file, syntax.start(tree), syntax.end(tree), replacement));
    }
  }

  private String text(Tree tree) {
    return code.substring(syntax.start(tree), syntax.end(tree));
  }
}
