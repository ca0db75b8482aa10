package tally.engine.cost.solution;

import java.util.List;
import java.util.Set;

/**
 * A class, record or enum of the solution.
 *
 * @param name with its outer classes
 * @param fields those that are not static
 * @param constructors the parameters of each; none if a check cannot make one with {@code new}
 * @param start where its text begins in the file, and {@code end} where it ends
 */
public record DeclaredType(
    String name,
    boolean isEnum,
    List<Variable> fields,
    List<List<Variable>> constructors,
    List<Signature> methods,
    int start,
    int end) {
  private static final Set<String> BACK = Set.of("parent", "prev", "previous");

  /** The fields that lead to further nodes: one in a list, and two in a binary tree. */
  public List<String> links() {
    return fields.stream()
        .filter(field -> field.type().name().equals(name) && !BACK.contains(field.name()))
        .map(Variable::name)
        .toList();
  }

  /** The fields that hold any number of further nodes. */
  public List<Variable> branches() {
    return fields.stream().filter(field -> JavaType.of(name).equals(field.type().item())).toList();
  }

  public boolean isTopLevel() {
    return !name.contains(".");
  }
}
