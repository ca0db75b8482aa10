package tally.worker.check.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tally.api.Generator;
import tally.api.Growth.Order.Term;
import tally.worker.check.Draw;

/** An input that was run. It is not kept, since a ladder runs thousands, but can be made again. */
public final class MadeInput<I> {
  private final Generator.Maker<I> maker;
  private final Draw draw;
  private final Map<Term<I>, Double> values = new HashMap<>();

  MadeInput(Generator.Maker<I> maker, Draw draw) {
    this.maker = maker;
    this.draw = draw;
  }

  /** Makes the input, and notes these values of it. */
  public I make(List<Term<I>> terms) {
    I input = maker.make(draw.random(), draw.n());
    for (Term<I> term : terms) {
      double value = term.value().applyAsDouble(input);
      if (!Double.isFinite(value) || value < 0) {
        throw new IllegalArgumentException(
            term.name() + " is " + value + " for an input. It must be finite and not negative.");
      }
      values.put(term, value);
    }
    return input;
  }

  public double valueOf(Term<I> term) {
    if (!values.containsKey(term)) {
      make(List.of(term));
    }
    return Objects.requireNonNull(values.get(term));
  }
}
