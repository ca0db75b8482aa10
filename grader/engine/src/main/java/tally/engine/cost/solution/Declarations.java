package tally.engine.cost.solution;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.solution.Signature.Access;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SyntaxTree;

/** Reads the types that one file declares, from its syntax alone. */
final class Declarations {
  private final String code;
  private final SyntaxTree syntax;
  private final Map<String, ClassTree> classes = new LinkedHashMap<>();
  private final Map<String, String> fullNames = new HashMap<>();

  /** The text of all the methods of each name. */
  private final Map<String, String> bodies = new HashMap<>();

  private Declarations(String text) {
    code = CodeLexer.withoutComments(text);
    syntax = SyntaxTree.of(text);
    syntax.unit().getTypeDecls().forEach(tree -> collect(tree, ""));
  }

  static List<DeclaredType> in(String text) {
    Declarations file = new Declarations(text);
    return file.classes.entrySet().stream()
        .map(it -> file.read(it.getKey(), it.getValue()))
        .toList();
  }

  private void collect(Tree tree, String outer) {
    if (tree instanceof ClassTree type) {
      String name = outer + type.getSimpleName();
      classes.put(name, type);
      fullNames.putIfAbsent(type.getSimpleName().toString(), name);
      type.getMembers().forEach(member -> collect(member, name + "."));
    } else if (tree instanceof MethodTree method) {
      bodies.merge(method.getName().toString(), textOf(method), String::concat);
    }
  }

  private DeclaredType read(String name, ClassTree type) {
    Map<String, JavaType> standIns = standIns(type.getTypeParameters(), Map.of());
    List<Variable> fields = new ArrayList<>();
    List<List<Variable>> constructors = new ArrayList<>();
    List<Signature> methods = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree field && !has(field.getModifiers(), Modifier.STATIC)) {
        fields.add(variable(field, standIns));
      } else if (member instanceof MethodTree method && method.getReturnType() == null) {
        constructors.add(parameters(method, standIns));
      } else if (member instanceof MethodTree method && method.getBody() != null) {
        methods.add(signature(name, method, standIns(method.getTypeParameters(), standIns)));
      }
    }
    boolean isInner = name.contains(".") && !has(type.getModifiers(), Modifier.STATIC);
    if (type.getKind() == Tree.Kind.RECORD) {
      constructors = List.of(fields);
    } else if (type.getKind() != Tree.Kind.CLASS
        || isInner
        || has(type.getModifiers(), Modifier.ABSTRACT)) {
      constructors = List.of();
    } else if (constructors.isEmpty()) {
      constructors = List.of(List.of());
    }
    boolean isEnum = type.getKind() == Tree.Kind.ENUM;
    return new DeclaredType(
        name, isEnum, fields, constructors, methods, syntax.start(type), syntax.end(type));
  }

  private Signature signature(String owner, MethodTree method, Map<String, JavaType> standIns) {
    ModifiersTree modifiers = method.getModifiers();
    return new Signature(
        owner,
        method.getName().toString(),
        parameters(method, standIns),
        type(method.getReturnType(), standIns),
        CodeLexer.tokens(method.getReturnType().toString()).stream()
            .anyMatch(word -> standIns.containsKey(word) || word.matches("Object|Comparable|\\?")),
        has(modifiers, Modifier.STATIC),
        has(modifiers, Modifier.PUBLIC)
            ? Access.PUBLIC
            : has(modifiers, Modifier.PRIVATE) ? Access.PRIVATE : Access.PACKAGE,
        code.substring(syntax.start(method), syntax.start(method.getBody()))
            .strip()
            .replaceAll("\\s+", " "),
        reachedFrom(method));
  }

  private String reachedFrom(MethodTree method) {
    Set<String> reached = new LinkedHashSet<>();
    reach(textOf(method), reached);
    return reached.stream().map(bodies::get).collect(Collectors.joining("\n"));
  }

  private void reach(String text, Set<String> reached) {
    for (String word : CodeLexer.tokens(text)) {
      String body = bodies.get(word);
      if (body != null && reached.add(word)) {
        reach(body, reached);
      }
    }
  }

  private Map<String, JavaType> standIns(
      List<? extends TypeParameterTree> variables, Map<String, JavaType> outer) {
    Map<String, JavaType> all = new HashMap<>(outer);
    for (TypeParameterTree variable : variables) {
      JavaType standIn = JavaType.ANY;
      if (!variable.getBounds().isEmpty()) {
        JavaType bound = type(variable.getBounds().get(0), all);
        standIn = bound.is("Number") ? JavaType.ANY : bound;
      }
      all.put(variable.getName().toString(), standIn);
    }
    return all;
  }

  private List<Variable> parameters(MethodTree method, Map<String, JavaType> standIns) {
    return method.getParameters().stream().map(it -> variable(it, standIns)).toList();
  }

  private Variable variable(VariableTree variable, Map<String, JavaType> standIns) {
    return new Variable(variable.getName().toString(), type(variable.getType(), standIns));
  }

  private JavaType type(@Nullable Tree tree, Map<String, JavaType> standIns) {
    if (tree == null) {
      return JavaType.ANY;
    } else if (tree instanceof ArrayTypeTree array) {
      return type(array.getType(), standIns).array();
    } else if (tree instanceof AnnotatedTypeTree annotated) {
      return type(annotated.getUnderlyingType(), standIns);
    } else if (tree instanceof WildcardTree wildcard) {
      JavaType bound = type(wildcard.getBound(), standIns);
      return bound.is("Number") ? JavaType.ANY : bound;
    } else if (tree instanceof ParameterizedTypeTree generic) {
      JavaType raw = type(generic.getType(), standIns);
      return raw.equals(JavaType.ITEM)
          ? raw
          : new JavaType(
              raw.name(),
              generic.getTypeArguments().stream().map(it -> type(it, standIns)).toList());
    } else if (tree instanceof MemberSelectTree select) {
      return select.toString().startsWith("java.")
          ? named(select.getIdentifier().toString())
          : JavaType.of(select.toString());
    } else if (tree instanceof IdentifierTree identifier) {
      String name = identifier.getName().toString();
      return standIns.getOrDefault(name, named(fullNames.getOrDefault(name, name)));
    }
    return JavaType.of(tree.toString());
  }

  private static JavaType named(String name) {
    return switch (name) {
      case "Object" -> JavaType.ANY;
      case "Comparable" -> JavaType.ITEM;
      default -> JavaType.of(name);
    };
  }

  private static boolean has(ModifiersTree modifiers, Modifier wanted) {
    return modifiers.getFlags().contains(wanted);
  }

  private String textOf(Tree tree) {
    return code.substring(syntax.start(tree), syntax.end(tree));
  }
}
