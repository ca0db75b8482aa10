package tally.engine.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tally.engine.model.SameWork;

/** The staff's page of solutions that are the same, side by side. */
record SameWorkPage(List<SameWork.Match> matches, Map<String, String> links) {
  private static final int MOST_PAIRS = 10;

  /** Each further author beside one that came before: one with the same text, or else the first. */
  static List<SideBySide> pairs(SameWork.Match match) {
    Map<String, SameWork.Copy> byAuthor = new LinkedHashMap<>();
    match.copies().forEach(copy -> byAuthor.putIfAbsent(copy.print().author(), copy));
    List<SameWork.Copy> copies = List.copyOf(byAuthor.values());
    List<SideBySide> pairs = new ArrayList<>();
    for (int i = 1; i < copies.size() && i <= MOST_PAIRS; i++) {
      SameWork.Copy copy = copies.get(i);
      SameWork.Copy nearest =
          copies.subList(0, i).stream()
              .filter(it -> Objects.equals(it.print().text(), copy.print().text()))
              .findFirst()
              .orElse(copies.get(0));
      pairs.add(SideBySide.of(nearest, copy));
    }
    return pairs;
  }

  static String anchor(int index) {
    return "match-" + (index + 1);
  }
}
