package tally.engine.cost;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.io.Json;
import tally.engine.model.MethodCost;
import tally.engine.report.summary.CostFacts;
import tally.protocol.job.Survey;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.LineSteps;

/** Writes costs as {@code schemas/cost.schema.json} describes. */
public final class CostJson {
  private static final int FORMAT_VERSION = 1;

  private CostJson() {}

  public static byte[] of(List<MethodCost> methods) {
    List<Json> all = methods.stream().map(CostJson::method).toList();
    return Json.utf8(new Json().with("formatVersion", FORMAT_VERSION).with("methods", all), true);
  }

  private static Json method(MethodCost method) {
    Survey.Found found = method.found();
    LineSteps line = found == null ? null : CostFacts.busiestLine(found);
    return new Json()
        .with("name", method.name())
        .with("file", method.file())
        .with("signature", method.signature())
        .with("time", found == null ? null : order(found.time().worst()))
        .with("memory", found == null ? null : order(found.memory().worst()))
        .with("timeOnRandom", found == null ? null : order(found.time().random()))
        .with("memoryOnRandom", found == null ? null : order(found.memory().random()))
        .with("worstInput", found == null ? null : found.time().worst().family())
        .with("recurrence", found == null ? null : CostFacts.recurrence(found))
        .with("line", line == null ? null : line.location().toString())
        .with("assumptions", method.assumptions())
        .with("notes", method.notes());
  }

  private static @Nullable Json order(Survey.@Nullable Curve curve) {
    Complexity order = curve == null ? null : curve.order();
    if (order == null) {
      return null;
    }
    Double exponent = order.exponent();
    return new Json()
        .with("exponent", exponent == null ? null : BigDecimal.valueOf(exponent))
        .with("logs", order.logs())
        .with("text", order.text());
  }
}
