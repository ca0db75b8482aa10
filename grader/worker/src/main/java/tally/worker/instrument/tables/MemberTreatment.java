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
public record MemberTreatment(
    List<PriceFormula> before,
    List<PriceFormula> after,
    List<Substitution> substitutions,
    @Nullable PriceFormula instead,
    @Nullable PriceFormula extraArgument,
    @Nullable String otherName,
    @Nullable String otherOwner) {

  /** An operand, or the result, and what takes its place. */
  public record Substitution(String operand, PriceFormula value) {}

  public static MemberTreatment parse(String clauses) {
    List<PriceFormula> before = new ArrayList<>();
    List<PriceFormula> after = new ArrayList<>();
    List<Substitution> substitutions = new ArrayList<>();
    PriceFormula instead = null;
    PriceFormula extraArgument = null;
    String otherName = null;
    String otherOwner = null;
    for (String raw : clauses.split(";")) {
      String clause = raw.strip();
      int space = clause.indexOf(' ');
      String first = space < 0 ? clause : clause.substring(0, space);
      String rest = clause.substring(space + 1);
      if (rest.startsWith("= ")) {
        substitutions.add(new Substitution(first, PriceFormula.parse(rest.substring(2))));
      } else if (!clause.isEmpty() && !clause.equals("0")) {
        switch (first) {
          case "instead" -> instead = PriceFormula.parse(rest);
          case "with" -> extraArgument = PriceFormula.parse(rest);
          case "as" -> otherName = rest;
          case "on" -> otherOwner = rest.replace('.', '/');
          default ->
              (clause.contains(Operands.RESULT) ? after : before).add(PriceFormula.parse(clause));
        }
      }
    }
    return new MemberTreatment(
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
