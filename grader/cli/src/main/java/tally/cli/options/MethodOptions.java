package tally.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.engine.cost.ChosenMethods;
import tally.engine.cost.inputs.Assumption;

/** The options of the commands that start from a solution alone. */
public final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The method to take. Default: each public one but main.")
  @Nullable String method;

  @Option(
      names = "--assume",
      paramLabel = "PARAMETER=PROPERTY",
      description =
          "What a parameter must be, such as a=sorted, a=distinct, k=1..n, s=alphabet:abc or"
              + " i=index:a. It may be repeated.")
  List<String> assumptions = new ArrayList<>();

  public boolean isUsed() {
    return method != null || !assumptions.isEmpty();
  }

  public ChosenMethods read() {
    return new ChosenMethods(method, assumptions.stream().map(Assumption::of).toList());
  }
}
