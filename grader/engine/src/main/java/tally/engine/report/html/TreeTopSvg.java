package tally.engine.report.html;

import java.util.List;
import tally.protocol.outcome.TreeLevel;

/**
 * The top of a recursion tree, drawn call by call as two SVG paths. Only counts by level are known,
 * so it stops where a level's calls cannot be shared equally among their parents.
 */
record TreeTopSvg(String branches, String nodes) {
  static final int WIDTH = 420;
  static final int HEIGHT = 84;
  private static final int MOST_LEVELS = 4;
  private static final int MOST_NODES = 64;
  private static final int MARGIN = 5;

  static TreeTopSvg of(List<TreeLevel> levels) {
    StringBuilder branches = new StringBuilder();
    StringBuilder nodes = new StringBuilder();
    long parents = 1;
    for (int depth = 0; depth < Math.min(MOST_LEVELS, levels.size()); depth++) {
      long calls = levels.get(depth).calls();
      if (calls == 0 || calls > MOST_NODES || calls % parents != 0) {
        break;
      }
      for (long call = 0; call < calls; call++) {
        String node = point(depth, call, calls);
        nodes.append('M').append(node).append("h0");
        if (depth > 0) {
          String parent = point(depth - 1, call / (calls / parents), parents);
          branches.append('M').append(node).append('L').append(parent);
        }
      }
      parents = calls;
    }
    return new TreeTopSvg(branches.toString(), nodes.toString());
  }

  private static String point(int depth, long call, long calls) {
    int y = MARGIN + depth * (HEIGHT - 2 * MARGIN) / (MOST_LEVELS - 1);
    return LogAxis.coordinate(WIDTH * (call + 0.5) / calls) + " " + y;
  }
}
