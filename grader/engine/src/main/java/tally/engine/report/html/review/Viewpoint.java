package tally.engine.report.html.review;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tally.engine.review.MarkedClass;
import tally.engine.review.Work;
import tally.engine.store.Shard;

/** How one tab looks at the class: which share of it, and whether with names. */
public record Viewpoint(Shard part, boolean namesHidden) {
  String name(Work work) {
    String group = work.members().get(0).group();
    if (work.members().size() == 1) {
      return namesHidden ? "Student " + work.number() : work.result().shownName();
    }
    return namesHidden || group == null ? "Group " + work.number() : group;
  }

  String name(Work work, String member) {
    int index = work.ids().indexOf(member);
    return namesHidden ? "Member " + (index + 1) : work.results().get(index).shownName();
  }

  NameMask mask(Work work) {
    return new NameMask(namesHidden ? work.members() : List.of());
  }

  /** The share's works. They are in the order of their names, unless that would give them away. */
  public List<Work> works(MarkedClass marked) {
    List<Work> works = marked.works(part);
    Collator alphabet = Collator.getInstance(Locale.ROOT);
    return namesHidden
        ? works
        : works.stream()
            .map(work -> Map.entry(alphabet.getCollationKey(name(work)), work))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
  }
}
