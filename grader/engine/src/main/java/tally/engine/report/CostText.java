package tally.engine.report;

import java.util.ArrayList;
import java.util.List;
import tally.engine.model.MethodCost;
import tally.engine.report.ConsoleStyle.Ink;
import tally.engine.report.summary.CostFacts;
import tally.engine.text.Printable;

/** The costs of methods, for a console. */
public final class CostText {
  private static final int LABEL = 16;

  private CostText() {}

  public static String of(MethodCost method, ConsoleStyle style) {
    StringBuilder out = new StringBuilder();
    out.append(style.paint(Ink.BOLD, Printable.line(method.file() + ": " + method.signature())));
    for (CostFacts.Fact fact : CostFacts.of(method)) {
      String text = Printable.text(fact.text()).replace("\n", "\n" + " ".repeat(LABEL));
      out.append("\n  ").append(fact.label()).append(" ".repeat(LABEL - 2 - fact.label().length()));
      out.append(text);
    }
    return out.append('\n').toString();
  }

  public static String sideBySide(List<MethodCost> methods, ConsoleStyle style) {
    List<List<String>> rows = CostFacts.sideBySide(methods);
    List<TextGrid.Column> columns = new ArrayList<>();
    for (String heading : CostFacts.COLUMNS) {
      int at = columns.size();
      columns.add(
          TextGrid.Column.of(
              heading,
              rows.stream().map(row -> new TextGrid.Cell(Printable.line(row.get(at)))).toList()));
    }
    return TextGrid.render(columns, style);
  }
}
