package tally.worker.check.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.ExpectedValue;
import tally.protocol.util.Amounts;
import tally.worker.check.values.PartWalk.Part;
import tally.worker.check.values.PartWalk.Place;
import tally.worker.check.values.PartWalk.Role;

/**
 * Where a value first differs from the expected one.
 *
 * @param sentence empty when the two differ as wholes
 * @param hiddenField the private field with no getter that holds the difference, as Class.field
 * @param inTheField whether that field's own value differs, and not something that it leads to
 * @param missing whether the student's class lacks the property that was to be compared
 * @param item which of the whole value's own parts holds the difference; -1 when that is unknown
 * @param expectedItem that part's right value, if it has no parts itself and its text was kept
 * @param inItem the sentence as it reads of that part, if the difference lies within it
 */
record FirstDifference(
    String sentence,
    @Nullable String hiddenField,
    boolean inTheField,
    boolean missing,
    int item,
    @Nullable String expectedItem,
    String inItem) {
  private static final int CODE_LETTERS = 90;
  private static final String END = "  ";
  private static final int MOST_REPEATS_SPELT = 3;
  private static final int MOST_STEPS_SPELT = 16;

  /**
   * Two printable characters that stand for a part. One wrong part in 8,100 gets the right one's.
   */
  static String code(Part part) {
    return part.role() == Role.END ? END : code(part.hash());
  }

  private static String code(long hash) {
    int code = Math.floorMod(hash, CODE_LETTERS * CODE_LETTERS);
    return "" + (char) ('!' + code / CODE_LETTERS) + (char) ('!' + code % CODE_LETTERS);
  }

  static FirstDifference between(ValueGraph actual, ExpectedValue expected) {
    PartWalk walk = new PartWalk(actual);
    int known = expected.codes().length() / 2;
    Part part = walk.next();
    for (int i = 0; part != null && i < known; i++) {
      String wanted = expected.codes().substring(2 * i, 2 * i + 2);
      if (!code(part).equals(wanted)) {
        return at(part, wanted, partText(expected, i), expected);
      }
      part = walk.next();
    }
    String sentence =
        part == null || known == 0 || part.owner() == null
            ? ""
            : "It is right up to "
                + path(part.owner(), Math.min(part.index(), part.owner().parts.size() - 1), false)
                + ", and differs further on.";
    return new FirstDifference(sentence, null, false, false, -1, null, "");
  }

  private static FirstDifference at(
      Part part, String wanted, @Nullable String wantedText, ExpectedValue expected) {
    Place owner = part.owner();
    if (owner == null) {
      return new FirstDifference("", null, false, part.missing(), -1, null, "");
    }
    String direct = hiddenField(owner, part.index());
    String hidden = direct;
    int item = part.index();
    for (Place place = owner; place.owner != null; place = place.owner) {
      hidden = hidden == null ? hiddenField(place.owner, place.index) : hidden;
      item = place.index;
    }
    return new FirstDifference(
        sentence(part, wanted, wantedText, expected, false),
        hidden,
        direct != null,
        part.missing(),
        item,
        owner.owner == null ? wantedText : null,
        owner.owner == null ? "" : sentence(part, wanted, wantedText, expected, true));
  }

  private static String sentence(
      Part part,
      String wanted,
      @Nullable String wantedText,
      ExpectedValue expected,
      boolean inItem) {
    Place owner = Objects.requireNonNull(part.owner());
    String whole =
        owner.owner == null || (inItem && owner.owner.owner == null)
            ? "It"
            : "Its part " + path(owner.owner, owner.index, inItem);
    String sentence;
    if (owner.form == ValueNode.Form.SET || owner.form == ValueNode.Form.MAP) {
      String key = owner.form == ValueNode.Form.MAP ? "the key " : "";
      boolean extra =
          part.role() == Role.MEMBER
              && (wanted.equals(END)
                  || owner.parts.stream()
                      .skip(part.index())
                      .limit(CODE_LETTERS)
                      .anyMatch(
                          other -> code(ValueNode.digestOf(owner.member(other))).equals(wanted)));
      sentence =
          extra
              ? whole + " holds " + key + part.text().get() + ", which it should not."
              : whole
                  + " lacks "
                  + (wantedText == null ? "something that it should hold" : key + wantedText)
                  + ".";
    } else if (part.role() == Role.END || wanted.equals(END)) {
      String amount = partText(expected, owner.start);
      sentence =
          "%s has %s, expected %s."
              .formatted(
                  whole,
                  owner.amount(),
                  amount != null
                      ? amount.split(" ")[0]
                      : part.role() == Role.END ? "more" : "fewer");
    } else {
      sentence =
          "The first difference is at "
              + path(owner, part.index(), inItem)
              + ": "
              + (wantedText == null
                  ? part.text().get() + " is wrong."
                  : part.text().get() + ", expected " + wantedText + ".");
    }
    return sentence;
  }

  private static @Nullable String partText(ExpectedValue expected, int i) {
    return i < expected.parts().size() ? expected.parts().get(i) : null;
  }

  private static @Nullable String hiddenField(Place place, int index) {
    return index < place.properties.size() && place.properties.get(index).hidden()
        ? place.properties.get(index).field()
        : null;
  }

  /** Such as {@code [3].left.key}. A long run of one link is counted: {@code .next (500 times)}. */
  private static String path(Place owner, int index, boolean inItem) {
    Deque<String> steps = new ArrayDeque<>(List.of(owner.step(index)));
    for (Place place = owner; place.owner != null; place = place.owner) {
      steps.push(place.owner.step(place.index));
    }
    if (inItem) {
      steps.pop();
    }
    List<String> runs = new ArrayList<>();
    while (!steps.isEmpty()) {
      String step = steps.pop();
      int times = 1;
      for (; Objects.equals(step, steps.peek()); times++) {
        steps.pop();
      }
      runs.add(
          times > MOST_REPEATS_SPELT
              ? step + " (" + Amounts.exact(times) + " times) "
              : step.repeat(times));
    }
    int cut = Math.max(0, runs.size() - MOST_STEPS_SPELT);
    return ((cut > 0 ? ".." : "") + String.join("", runs.subList(cut, runs.size()))).strip();
  }
}
