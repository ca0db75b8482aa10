package tally.worker.check.hunt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.shapes.Found;
import tally.api.shapes.Recipe;
import tally.worker.check.CheckContext;
import tally.worker.check.Trial;
import tally.worker.check.inputs.CallTrial;
import tally.worker.check.inputs.InputRunner;
import tally.worker.check.operations.Sequences;

/** One use of a check's inputs or ladder: the makers that a hunt may bend, and how to try them. */
interface Quarry {
  /** The names of the families whose makers there are. The check's first comes first. */
  List<String> bases();

  Trial<?> trial(Suspect suspect);

  /** Tries the suspect's one input, as the check would. */
  void forAll(Inputs inputs, Suspect suspect);

  /** A family that may show a fault. */
  record Suspect(String base, Found found) {
    String name() {
      return found.name(base);
    }
  }

  /** A generator's inputs, each of which is one call. */
  record Calls<I, O>(Generator<I> generator, Call<I, O> call) implements Quarry {
    @Override
    public List<String> bases() {
      Map<String, String> byMaker = new LinkedHashMap<>();
      for (Generator.Family<I> family : generator.families()) {
        Recipe<I> recipe = family.recipe();
        if (recipe == null || !recipe.isOpposed()) {
          byMaker.putIfAbsent(recipe == null ? family.name() : recipe.base(), family.name());
        }
      }
      return List.copyOf(byMaker.values());
    }

    Generator<I> only(Suspect suspect) {
      return generator.andFound(suspect.base(), suspect.found().text()).only(suspect.name());
    }

    @Override
    public Trial<?> trial(Suspect suspect) {
      CheckContext context = CheckContext.current();
      return new CallTrial<>(
          context,
          new InputRunner<>(context, call),
          only(suspect).families().get(0),
          input -> null);
    }

    @Override
    public void forAll(Inputs inputs, Suspect suspect) {
      inputs.forAll(only(suspect), call);
    }
  }

  /** A structure's sequences of operations. */
  record Structure<S>(Operations<S> operations) implements Quarry {
    @Override
    public List<String> bases() {
      return Sequences.shapedBases(operations);
    }

    Operations<S> only(Suspect suspect) {
      return operations.andFound(suspect.base(), suspect.found().text()).only(suspect.name());
    }

    @Override
    public Trial<?> trial(Suspect suspect) {
      return new Sequences<>(CheckContext.current(), only(suspect), true)
          .trials(Metric.STEPS)
          .get(0);
    }

    @Override
    public void forAll(Inputs inputs, Suspect suspect) {
      inputs.forAll(only(suspect));
    }
  }
}
