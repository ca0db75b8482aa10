package tally.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.GraderOptions;
import tally.cli.options.MethodOptions;
import tally.engine.cost.ChosenMethods;
import tally.engine.cost.CostJson;
import tally.engine.cost.MethodSurvey;
import tally.engine.cost.inputs.MethodInputs;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.grading.Grader;
import tally.engine.io.AtomicFile;
import tally.engine.model.MethodCost;
import tally.engine.pool.EarlyStart;
import tally.engine.pool.GraderFault;
import tally.engine.pool.WorkerPool;
import tally.engine.report.CostText;
import tally.engine.report.html.Pages;
import tally.protocol.util.UsageException;

@Command(
    name = "cost",
    description = "Find the complexity of a method, in time and in memory. It needs no exercise.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally cost Solution.java",
      "  tally cost Search.java --method indexOf --assume a=sorted",
      "  tally cost Slow.java Fast.java --out report"
    })
final class CostCommand implements Callable<Integer> {
  private static final String PAGE = "cost.html";

  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Java files. Several solutions are compared side by side.")
  List<Path> files = new ArrayList<>();

  @Mixin MethodOptions methods = new MethodOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  Format format = Format.TEXT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write " + PAGE + " there, a page with plots.")
  @Nullable Path out;

  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws GraderFault {
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw new UsageException("--out needs a folder, and " + out + " is a file.");
    }
    ChosenMethods chosen = methods.read();
    Grader.Options options = grading.options();
    long seed = Objects.requireNonNullElse(options.seed(), Grader.DEFAULT_SEED);
    List<MethodCost> costs = new ArrayList<>();
    try (WorkerPool pool = EarlyStart.poolFor(options.workers(), options.log())) {
      pool.warmUp(1);
      for (MethodInputs method : chosen.in(LoneSolution.readAll(files), false, pool)) {
        MethodCost cost = MethodSurvey.of(method, pool, seed).cost();
        if (format == Format.TEXT) {
          Terminal.print((costs.isEmpty() ? "" : "\n") + CostText.of(cost, Terminal.style()));
        }
        costs.add(cost);
      }
    }
    if (format == Format.JSON) {
      Terminal.data(CostJson.of(costs));
    } else if (costs.size() > 1) {
      Terminal.print("\n" + CostText.sideBySide(costs, Terminal.style()));
    }
    if (out != null) {
      AtomicFile.write(out.resolve(PAGE), Pages.cost(costs));
      Terminal.note("Wrote " + out.resolve(PAGE));
    }
    return Exit.DONE;
  }
}
