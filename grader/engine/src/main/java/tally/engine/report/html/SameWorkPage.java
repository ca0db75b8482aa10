package tally.engine.report.html;

import java.util.List;
import java.util.Map;
import tally.engine.model.SameWork;

/** The staff's page of solutions that are the same, side by side. */
record SameWorkPage(List<SameWork.Match> matches, Map<String, String> links) {
  static String anchor(int index) {
    return "match-" + (index + 1);
  }
}
