package tally.engine.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;

/**
 * One stretch of two lists that are laid side by side: either items that both have, or those that
 * stand between two such stretches.
 */
public record Alignment(boolean same, int leftStart, int leftSize, int rightStart, int rightSize) {
  /** The stretches, in order. They cover both lists. */
  public static List<Alignment> of(List<String> left, List<String> right) {
    List<Alignment> stretches = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(left, right, true).getDeltas()) {
      stretches.add(
          new Alignment(
              delta.getType() == DeltaType.EQUAL,
              delta.getSource().getPosition(),
              delta.getSource().size(),
              delta.getTarget().getPosition(),
              delta.getTarget().size()));
    }
    return stretches;
  }
}
