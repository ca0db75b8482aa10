package tally.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Points;
import tally.api.Source;

/** No oracle here: it would be the solution. */
class AsymptoticOrderChecks {
  record Pair(Term f, Term g) {}

  private static final Call<Pair, Relation> COMPARE =
      Call.of((Pair p) -> AsymptoticOrder.compare(p.f(), p.g()))
          .shownAs(p -> Source.call("AsymptoticOrder.compare", p.f(), p.g()));

  private static final Call<List<Term>, List<Term>> RANK =
      Call.of((List<Term> terms) -> AsymptoticOrder.rank(terms))
          .shownAs(terms -> Source.call("AsymptoticOrder.rank", terms));

  @Test
  @Points(3.5)
  void comparesTerms(Inputs inputs) {
    inputs.count(400).forAll(Generator.of("alike", (random, n) -> alike(random)), COMPARE);
    // The root overtakes the logarithms only far beyond any n that could be tried.
    Term root = new Term(1, 1, Exponent.fraction(1, 64), 0);
    inputs.forEach(List.of(new Pair(new Term(1, 1, Exponent.of(0), 9), root)), COMPARE);
  }

  @Test
  @Points(2)
  void comparesExponentsExactly(Inputs inputs) {
    List<Pair> pairs = new ArrayList<>();
    for (int k : new int[] {3, 2, 5, 7, 22}) {
      for (int base : new int[] {5, 2, 3, 6, 7}) {
        for (int offset = -1; offset <= 1; offset++) {
          pairs.add(new Pair(Terms.nearLg(base, k, offset), Terms.nearLg(base, 1, 0)));
        }
      }
    }
    inputs.forEach(pairs, COMPARE);
  }

  @Test
  @Points(2)
  void ranksTerms(Inputs inputs) {
    Term linear = new Term(100, 1, Exponent.of(1), 0);
    Term linearithmic = new Term(1, 1, Exponent.of(1), 1);
    Term karatsuba = new Term(1, 1, Exponent.lg(3), 0);
    Term square = new Term(1, 1, Exponent.of(2), 0);
    inputs.sizes(2, 12).count(60).forAll(Generator.of("no ties", Terms::untied), RANK);
    inputs.forEach(List.of(List.of(square, karatsuba, linear, linearithmic)), RANK);
  }

  @Test
  @Points(1.5)
  @DisplayName("keeps ties in order, and leaves the list unchanged")
  void ties(Inputs inputs) {
    inputs.sizes(2, 12).count(60).forAll(Generator.of("ties", Terms::tied), RANK.keepingInput());
  }

  @Test
  @Points(1)
  @DisplayName("handles constants, an empty list and one term")
  void edgeCases(Inputs inputs) {
    Term five = new Term(5, 1, Exponent.of(0), 0);
    Term one = new Term(1, 1, Exponent.of(0), 0);
    Term vanishing = new Term(1, 1, Exponent.of(0), -1);
    inputs.forEach(List.of(new Pair(five, one), new Pair(vanishing, one)), COMPARE);
    inputs.forEach(List.of(List.of(), List.of(five)), RANK);
  }

  private static Pair alike(Random random) {
    Term f = Terms.any(random);
    return new Pair(f, Terms.like(f, random));
  }
}
