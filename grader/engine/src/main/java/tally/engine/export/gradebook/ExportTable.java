package tally.engine.export.gradebook;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** A header and the rows under it. Headers are compared without regard to case and spacing. */
record ExportTable(List<String> header, List<List<String>> rows) {
  /** The first column with one of these headers, or -1. */
  int indexOf(String... names) {
    List<String> wanted = Stream.of(names).map(NameMatching::plain).toList();
    return IntStream.range(0, header.size())
        .filter(i -> wanted.contains(NameMatching.plain(header.get(i))))
        .findFirst()
        .orElse(-1);
  }

  /** The table without a column, if it has that one. */
  ExportTable without(String name) {
    int dropped = indexOf(name);
    UnaryOperator<List<String>> cut =
        row -> IntStream.range(0, row.size()).filter(i -> i != dropped).mapToObj(row::get).toList();
    return dropped < 0 ? this : new ExportTable(cut.apply(header), rows.stream().map(cut).toList());
  }

  boolean has(String... names) {
    return indexOf(names) >= 0;
  }

  /** The row's cell under the first of these headers, trimmed. Empty when there is none. */
  String cell(List<String> row, String... names) {
    return cell(row, indexOf(names));
  }

  static String cell(List<String> row, int index) {
    return index < 0 ? "" : NameMatching.trimmed(row.get(index));
  }

  /** The row's cells under these headers that are not empty. */
  List<String> cells(List<String> row, String... names) {
    return Stream.of(names).map(name -> cell(row, name)).filter(cell -> !cell.isEmpty()).toList();
  }

  /**
   * The column that the user means, by its whole header or by its title. A column is never added:
   * the sites would make a new assignment of it.
   *
   * @param title takes off what the site adds to a header
   */
  int column(String wanted, IntPredicate isGrade, UnaryOperator<String> title) {
    List<Integer> grades = IntStream.range(0, header.size()).filter(isGrade).boxed().toList();
    List<UnaryOperator<String>> spellings = List.of(NameMatching::trimmed, NameMatching::plain);
    for (UnaryOperator<String> spelling : spellings) {
      for (UnaryOperator<String> part : List.of(UnaryOperator.<String>identity(), title)) {
        List<Integer> found =
            grades.stream()
                .filter(
                    i ->
                        spelling
                            .apply(part.apply(NameMatching.trimmed(header.get(i))))
                            .equals(spelling.apply(wanted)))
                .toList();
        if (found.size() == 1) {
          return found.get(0);
        }
        if (found.size() > 1) {
          throw new UsageException(
              "Several columns are called \"%s\". Give the whole header:%s"
                  .formatted(wanted, listed(found)));
        }
      }
    }
    throw new UsageException(
        "The export has no grade column \""
            + wanted
            + "\". "
            + (grades.isEmpty()
                ? "Make it on the site, then export again."
                : "Its grade columns are:" + listed(grades)));
  }

  private String listed(List<Integer> columns) {
    return columns.stream()
        .map(i -> "\n  " + Printable.line(header.get(i)))
        .collect(Collectors.joining());
  }
}
