package tally.worker.check.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.values.ValueWriter;
import tally.protocol.job.ComparedClass.Property;
import tally.protocol.util.Amounts;
import tally.worker.check.values.ValueNode.Form;

/** Goes through the parts of a value in an order that equal values share. */
final class PartWalk {
  private static final int LONGEST_PART = 60;
  private static final int PIECE_OF_TEXT = 20;

  enum Role {
    /** A part with none of its own, a piece of a long string, or the start of a node. */
    VALUE,
    /** A member of a set or a key of a map. */
    MEMBER,
    /** The end of a sequence, a set, a map or a long string. */
    END
  }

  /**
   * One stop of the walk.
   *
   * @param owner what it is a part of, or the end of; null for the whole value
   */
  record Part(
      Role role,
      long hash,
      Supplier<String> text,
      @Nullable Place owner,
      int index,
      boolean missing) {}

  /** A node or a long string that the walk is inside. */
  static final class Place {
    final @Nullable Place owner;
    final int index;
    final Form form;
    final List<Property> properties;
    final List<@Nullable Object> parts;
    final int size;
    final boolean isText;

    /** Which stop of the walk was its start. */
    final int start;

    int next;

    private Place(@Nullable Place owner, int index, Object whole, int start) {
      this.owner = owner;
      this.index = index;
      this.start = start;
      isText = whole instanceof String;
      parts = new ArrayList<>();
      if (whole instanceof ValueNode node) {
        form = node.form;
        properties = node.properties;
        size = node.size;
        for (int i = 0; i < size; i++) {
          parts.add(node.part(i));
        }
      } else {
        String text = (String) whole;
        form = Form.SEQUENCE;
        properties = List.of();
        size = text.length();
        for (int i = 0; i < size; i += PIECE_OF_TEXT) {
          parts.add(text.substring(i, Math.min(size, i + PIECE_OF_TEXT)));
        }
      }
      if (form == Form.SET || form == Form.MAP) {
        parts.sort(Comparator.comparingLong(part -> ValueNode.digestOf(member(part))));
      }
    }

    @Nullable Object member(@Nullable Object part) {
      return form == Form.MAP ? ((ValueNode) Objects.requireNonNull(part)).part(0) : part;
    }

    String amount() {
      return Amounts.exact(size)
          + (isText ? " character" : form == Form.MAP ? " key" : " item")
          + (size == 1 ? "" : "s");
    }

    /** How Java reaches one of its parts. */
    String step(int i) {
      return switch (form) {
        case SEQUENCE, SET -> isText ? ".substring(" + i * PIECE_OF_TEXT + ")" : "[" + i + "]";
        case MAP -> ".get(" + text(member(parts.get(i))) + ")";
        case ENTRY -> i == 0 ? ".getKey()" : ".getValue()";
        case HOLDER -> ".get()";
        case OBJECT -> i < properties.size() ? "." + properties.get(i).field() : "";
      };
    }
  }

  private final Set<ValueNode> entered = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Part> ready = new ArrayDeque<>();
  private @Nullable Place place;
  private int stops;

  PartWalk(ValueGraph graph) {
    enter(graph.root(), 0);
  }

  /** The next stop, or null after the last. */
  @Nullable Part next() {
    while (ready.isEmpty() && place != null) {
      Place here = place;
      int i = here.next++;
      if (i == here.parts.size()) {
        place = here.owner;
        if (here.form == Form.SEQUENCE || here.form == Form.SET || here.form == Form.MAP) {
          add(new Part(Role.END, 0, () -> "", here, i, false));
        }
      } else if (here.form == Form.SET || here.form == Form.MAP) {
        Object member = here.member(here.parts.get(i));
        add(new Part(Role.MEMBER, ValueNode.digestOf(member), () -> text(member), here, i, false));
        if (here.form == Form.MAP && here.parts.get(i) instanceof ValueNode entry) {
          enter(entry.part(1), i);
        }
      } else {
        enter(here.parts.get(i), i);
      }
    }
    return ready.poll();
  }

  private void add(Part part) {
    ready.add(part);
    stops++;
  }

  private void enter(@Nullable Object part, int index) {
    if (part instanceof ValueNode node && node.reachesCycle && !entered.add(node)) {
      String back = "a link back to an earlier " + (node.form == Form.OBJECT ? node.name : "part");
      // Labels on a cycle depend on their neighbours, so they would differ far from a fault.
      add(new Part(Role.VALUE, Hashes.mix(node.tag(), -1), () -> back, place, index, false));
    } else if (part instanceof ValueNode
        || (part instanceof String text && text.length() > LONGEST_PART)) {
      Place inner = new Place(place, index, part, stops);
      long tag = part instanceof ValueNode node ? node.tag() : 0;
      boolean counted =
          inner.form == Form.SEQUENCE || inner.form == Form.SET || inner.form == Form.MAP;
      add(
          new Part(
              Role.VALUE,
              tag,
              () ->
                  counted
                      ? inner.amount()
                      : inner.form == Form.OBJECT ? "a " + ((ValueNode) part).name : text(part),
              place,
              index,
              false));
      place = inner;
    } else {
      add(
          new Part(
              Role.VALUE,
              ValueNode.digestOf(part),
              () -> text(part),
              place,
              index,
              ValueNode.MISSING.equals(part)));
    }
  }

  private static String text(@Nullable Object part) {
    Object shown =
        part instanceof ValueNode node
            ? node.value
            : part instanceof ValueNode.Summary summary
                ? new ValueWriter.Verbatim(summary.shown())
                : part;
    return ValueComparer.text(shown, LONGEST_PART + 2);
  }
}
