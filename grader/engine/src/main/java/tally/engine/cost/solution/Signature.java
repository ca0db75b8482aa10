package tally.engine.cost.solution;

import java.util.List;

/**
 * A method of the solution.
 *
 * @param owner its class, as a check names it
 * @param isGeneric whether a type variable is part of its result's type
 * @param header its declaration as written, up to the body
 * @param code its text and that of the methods that it may call, without comments
 */
public record Signature(
    String owner,
    String name,
    List<Variable> parameters,
    JavaType result,
    boolean isGeneric,
    boolean isStatic,
    Access access,
    String header,
    String code) {
  /** From the most open to the least. */
  public enum Access {
    PUBLIC,
    PACKAGE,
    PRIVATE
  }

  /** What stands before the arguments of a call. Each call has an object of its own. */
  public String callee() {
    return (isStatic ? owner : "new " + owner + "()") + "." + name;
  }
}
