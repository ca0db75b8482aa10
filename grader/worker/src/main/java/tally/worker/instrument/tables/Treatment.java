package tally.worker.instrument.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the price and pin tables do to one member: their clauses, which semicolons separate.
 *
 * @param before prices charged ahead of the call
 * @param after prices that mention {@code result}, and so are charged after it
 * @param substitutions from {@code operand = formula}
 * @param instead from {@code instead formula}, which replaces the call
 * @param extraArgument from {@code with formula}, which calls the overload that takes one more
 * @param otherName from {@code as name}, which calls that method of the same class
 * @param otherOwner from {@code on class}, which calls the same method of that supertype
 */
public record Treatment(
    List<Formula> before,
    List<Formula> after,
    List<Substitution> substitutions,
    @Nullable Formula instead,
    @Nullable Formula extraArgument,
    @Nullable String otherName,
    @Nullable String otherOwner) {

  /** An operand, or the result, and what takes its place. */
  public record Substitution(String operand, Formula value) {}

  public static Treatment parse(String clauses) {
    List<Formula> before = new ArrayList<>();
    List<Formula> after = new ArrayList<>();
    List<Substitution> substitutions = new ArrayList<>();
    Formula instead = null;
    Formula extraArgument = null;
    String otherName = null;
    String otherOwner = null;
    for (String raw : clauses.split(";")) {
      String clause = raw.strip();
      int space = clause.indexOf(' ');
      String first = space < 0 ? clause : clause.substring(0, space);
      String rest = clause.substring(space + 1);
      if (rest.startsWith("= ")) {
        substitutions.add(new Substitution(first, Formula.parse(rest.substring(2))));
      } else if (!clause.isEmpty() && !clause.equals("0")) {
        switch (first) {
          case "instead" -> instead = Formula.parse(rest);
          case "with" -> extraArgument = Formula.parse(rest);
          case "as" -> otherName = rest;
          case "on" -> otherOwner = rest.replace('.', '/');
          default -> (clause.contains(Operands.RESULT) ? after : before).add(Formula.parse(clause));
        }
      }
    }
    return new Treatment(
        before, after, substitutions, instead, extraArgument, otherName, otherOwner);
  }

  /** Whether the call can stay exactly as it is. */
  public boolean isEmpty() {
    return before.isEmpty()
        && after.isEmpty()
        && substitutions.isEmpty()
        && instead == null
        && extraArgument == null
        && otherName == null
        && otherOwner == null;
  }
}
