package tally.engine.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tally.engine.model.FixedFile.Change;
import tally.engine.model.FixedFile.Line;

/** The lines in which two texts differ, by their longest common subsequence. */
final class LineDiff {
  private static final int CONTEXT = 2;

  /** Past this many pairs of lines, all between the first change and the last counts as changed. */
  private static final long MOST_PAIRS = 4_000_000;

  private LineDiff() {}

  /** The changed lines, each with up to two unchanged ones on either side. */
  static List<Line> of(String before, String after) {
    List<Line> all = align(before.lines().toList(), after.lines().toList());
    return IntStream.range(0, all.size())
        .filter(
            i ->
                all
                    .subList(Math.max(0, i - CONTEXT), Math.min(all.size(), i + CONTEXT + 1))
                    .stream()
                    .anyMatch(line -> line.change() != Change.KEPT))
        .mapToObj(all::get)
        .toList();
  }

  private static List<Line> align(List<String> a, List<String> b) {
    int head = 0;
    while (head < a.size() && head < b.size() && a.get(head).equals(b.get(head))) {
      head++;
    }
    int endA = a.size();
    int endB = b.size();
    while (endA > head && endB > head && a.get(endA - 1).equals(b.get(endB - 1))) {
      endA--;
      endB--;
    }
    int[][] common = commonLengths(a.subList(head, endA), b.subList(head, endB));
    List<Line> lines = new ArrayList<>();
    for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
      if (i < head
          || (i >= endA && j >= endB)
          || (i < endA && j < endB && a.get(i).equals(b.get(j)))) {
        i++;
        lines.add(new Line(Change.KEPT, j + 1, b.get(j++)));
      } else if (j == endB
          || (i < endA
              && (common.length == 0
                  || common[i + 1 - head][j - head] >= common[i - head][j + 1 - head]))) {
        lines.add(new Line(Change.REMOVED, i + 1, a.get(i++)));
      } else {
        lines.add(new Line(Change.ADDED, j + 1, b.get(j++)));
      }
    }
    return lines;
  }

  /** For each i and j, the most lines that a from i and b from j share. Empty when too large. */
  private static int[][] commonLengths(List<String> a, List<String> b) {
    if ((long) a.size() * b.size() > MOST_PAIRS) {
      return new int[0][];
    }
    int[][] common = new int[a.size() + 1][b.size() + 1];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = b.size() - 1; j >= 0; j--) {
        common[i][j] =
            a.get(i).equals(b.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    return common;
  }
}
