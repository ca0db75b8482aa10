package tally.engine.authoring.importing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.SyntaxTree;
import tally.engine.javasource.TextCompiler;

/**
 * Makes a starter from a solution: it cuts method bodies, private members and computed initial
 * values. The rest keeps its layout and comments. A private member stays only where the starter
 * would not compile without it.
 */
final class StarterCutter {
  private static final String STUB =
      "throw new UnsupportedOperationException(\"Not written yet\");";
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*(?://[^\\r\\n]*)?(?=[\\r\\n])");
  private static final Set<Tree.Kind> COMPUTED =
      Set.of(
          Tree.Kind.METHOD_INVOCATION,
          Tree.Kind.NEW_CLASS,
          Tree.Kind.NEW_ARRAY,
          Tree.Kind.LAMBDA_EXPRESSION,
          Tree.Kind.MEMBER_REFERENCE,
          Tree.Kind.SWITCH_EXPRESSION);

  private final String text;
  private final SyntaxTree syntax;
  private final List<Edit> edits = new ArrayList<>();

  /** The names that the code which stays refers to. */
  private final Set<String> needed = new HashSet<>();

  private record Edit(int start, int end, String replacement) {}

  private StarterCutter(String text) {
    this.text = text;
    this.syntax = SyntaxTree.of(text);
  }

  /** Takes a file with no syntax error. */
  static String cut(String text) {
    return new StarterCutter(text).cut();
  }

  private String cut() {
    // Keeping one private member can make another needed.
    int known = -1;
    while (known < needed.size()) {
      known = needed.size();
      edits.clear();
      for (Tree declared : syntax.unit().getTypeDecls()) {
        if (declared instanceof ClassTree type) {
          cutClass(type);
        }
      }
    }
    if (!edits.isEmpty()) {
      syntax.unit().getImports().forEach(this::dropIfUnused);
    }
    StringBuilder starter = new StringBuilder(text);
    edits.sort(Comparator.comparingInt(Edit::start).reversed());
    edits.forEach(edit -> starter.replace(edit.start, edit.end, edit.replacement));
    return starter.toString();
  }

  private void cutClass(ClassTree type) {
    need(type.getModifiers());
    need(type.getExtendsClause());
    type.getTypeParameters().forEach(this::need);
    type.getImplementsClause().forEach(this::need);
    boolean constructed =
        type.getMembers().stream().anyMatch(it -> isConstructor(it) && stays(it, type));
    int previousEnd = -1;
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree component && isComponent(component, type)) {
        need(component.getType());
        continue;
      }
      if (!stays(member, type)) {
        int from = previousEnd < 0 ? bodyStart(type, member) : previousEnd;
        edits.add(new Edit(lineEnd(from), lineEnd(syntax.end(member)), ""));
      } else if (member instanceof ClassTree nested) {
        cutClass(nested);
      } else if (member instanceof MethodTree method) {
        cutMethod(method);
      } else if (member instanceof VariableTree field) {
        cutField(field, constructed);
      }
      previousEnd = isEnumConstant(member) ? afterConstants(member) : syntax.end(member);
    }
  }

  private boolean stays(Tree member, ClassTree owner) {
    if (member instanceof ClassTree type) {
      return !isPrivate(type.getModifiers()) || needed.contains(type.getSimpleName().toString());
    } else if (member instanceof VariableTree field) {
      // The fields of "int a, b;" begin at one place, and stay or go together.
      return !isPrivate(field.getModifiers())
          || owner.getMembers().stream()
              .anyMatch(
                  it ->
                      it instanceof VariableTree other
                          && syntax.start(other) == syntax.start(field)
                          && needed.contains(other.getName().toString()));
    } else if (member instanceof MethodTree method) {
      boolean required =
          isConstructor(method)
              ? owner.getKind() != Tree.Kind.CLASS
                  || owner.getExtendsClause() != null
                  || needed.contains("this")
              : needed.contains(method.getName().toString());
      return required || !isPrivate(method.getModifiers());
    }
    return !(member instanceof BlockTree);
  }

  private void cutMethod(MethodTree method) {
    need(method.getModifiers());
    need(method.getReturnType());
    need(method.getDefaultValue());
    method.getTypeParameters().forEach(this::need);
    method.getParameters().forEach(this::need);
    method.getThrows().forEach(this::need);
    BlockTree body = method.getBody();
    if (body == null) {
      return;
    }
    Optional<? extends StatementTree> chained =
        body.getStatements().stream().filter(StarterCutter::callsAConstructor).findFirst();
    Set<String> parameters = new HashSet<>();
    method.getParameters().forEach(it -> parameters.add(it.getName().toString()));
    chained.ifPresent(
        call -> eachName(call, name -> needed.add(parameters.contains(name) ? "" : name)));
    if (body.getStatements().size() > (chained.isPresent() ? 1 : 0)) {
      String newline = text.contains("\r\n") ? "\r\n" : "\n";
      String outer = indentAt(syntax.start(method));
      String inner = indentAt(syntax.start(body.getStatements().get(0)));
      inner = newline + (inner.length() > outer.length() ? inner : outer + "    ");
      String call =
          chained.isEmpty()
              ? ""
              : inner + text.substring(syntax.start(chained.get()), syntax.end(chained.get()));
      edits.add(
          new Edit(
              syntax.start(body),
              syntax.end(body),
              "{" + call + inner + STUB + newline + outer + "}"));
    }
  }

  private void cutField(VariableTree field, boolean constructed) {
    need(field.getModifiers());
    need(field.getType());
    Tree value = field.getInitializer();
    Set<Modifier> flags = field.getModifiers().getFlags();
    if (value instanceof NewClassTree constant && isEnumConstant(field)) {
      for (Tree argument : constant.getArguments()) {
        if (argument instanceof LambdaExpressionTree lambda) {
          edits.add(
              new Edit(syntax.start(lambda.getBody()), syntax.end(lambda), "{ " + STUB + " }"));
        } else {
          need(argument);
        }
      }
      if (constant.getClassBody() != null) {
        cutClass(constant.getClassBody());
      }
    } else if (value != null && isComputed(value)) {
      edits.add(new Edit(syntax.start(value), syntax.end(value), TextCompiler.defaultOf(field)));
    } else if (value != null) {
      need(value);
    } else if (flags.contains(Modifier.FINAL)
        && (flags.contains(Modifier.STATIC) || !constructed)) {
      edits.add(
          new Edit(
              syntax.end(field) - 1, syntax.end(field) - 1, " = " + TextCompiler.defaultOf(field)));
    }
  }

  /** An import that only the cut code used would hint at the solution. */
  private void dropIfUnused(ImportTree line) {
    if (line.getQualifiedIdentifier() instanceof MemberSelectTree name
        && !name.getIdentifier().contentEquals("*")
        && !needed.contains(name.getIdentifier().toString())) {
      Matcher rest =
          Pattern.compile("[ \\t]*\\R").matcher(text).region(syntax.end(line), text.length());
      edits.add(new Edit(syntax.start(line), rest.lookingAt() ? rest.end() : syntax.end(line), ""));
    }
  }

  private void need(@Nullable Tree kept) {
    eachName(kept, needed::add);
  }

  private static void eachName(@Nullable Tree tree, Consumer<String> reader) {
    eachNode(
        tree,
        node -> {
          if (node instanceof IdentifierTree identifier) {
            reader.accept(identifier.getName().toString());
          } else if (node instanceof MemberSelectTree select) {
            reader.accept(select.getIdentifier().toString());
          }
        });
  }

  private static boolean isComputed(Tree value) {
    List<Tree> nodes = new ArrayList<>();
    eachNode(value, nodes::add);
    return nodes.stream().anyMatch(node -> COMPUTED.contains(node.getKind()));
  }

  private static void eachNode(@Nullable Tree root, Consumer<Tree> reader) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          reader.accept(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
  }

  private static boolean callsAConstructor(StatementTree statement) {
    return statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect().toString().matches("this|(.*\\.)?super");
  }

  private static boolean isConstructor(Tree member) {
    return member instanceof MethodTree method && method.getName().contentEquals("<init>");
  }

  private static boolean isPrivate(ModifiersTree modifiers) {
    return modifiers.getFlags().contains(Modifier.PRIVATE);
  }

  private static boolean isComponent(VariableTree field, ClassTree owner) {
    return owner.getKind() == Tree.Kind.RECORD
        && !field.getModifiers().getFlags().contains(Modifier.STATIC);
  }

  /** The parser makes up a constant's type, which therefore has no end in the text. */
  private boolean isEnumConstant(Tree member) {
    return member instanceof VariableTree field && syntax.end(field.getType()) < 0;
  }

  /** The place after the semicolon that ends an enum's constants. */
  private int afterConstants(Tree constant) {
    Matcher semicolon =
        Pattern.compile("(?s)(?:[\\s,]++|//[^\\n]*+|/\\*.*?\\*/)*+;")
            .matcher(text)
            .region(syntax.end(constant), text.length());
    return semicolon.lookingAt() ? semicolon.end() : syntax.end(constant);
  }

  /** Where the blank space and comments before a class's first member begin. */
  private int bodyStart(ClassTree type, Tree first) {
    int from = Math.max(0, syntax.start(type));
    Matcher opening =
        Pattern.compile("(?s)[{;](?=(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+\\z)")
            .matcher(text)
            .region(from, syntax.start(first));
    return opening.find() ? opening.end() : syntax.start(first);
  }

  /** The end of the line, if only a comment follows on it. */
  private int lineEnd(int from) {
    Matcher rest = REST_OF_LINE.matcher(text).region(from, text.length());
    return rest.lookingAt() ? rest.end() : from;
  }

  private String indentAt(int position) {
    String line = text.substring(text.lastIndexOf('\n', position) + 1, position);
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
