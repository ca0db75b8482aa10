package tally.engine.review.server;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tally.engine.assignment.OverridesEditor.Change;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.report.ReportFiles;
import tally.engine.report.StudentView;
import tally.engine.report.html.Pages;
import tally.engine.report.html.review.ReviewPages;
import tally.engine.report.html.review.Viewpoint;
import tally.engine.report.summary.FailureGroup;
import tally.engine.review.MarkedClass;
import tally.engine.review.Marker;
import tally.engine.review.Review;
import tally.engine.review.Work;
import tally.engine.store.Shard;
import tally.protocol.util.UsageException;

/** What each request of the page gets, and what each change that it posts does. */
record ReviewRoutes(Review review, Viewpoint start) {
  /**
   * An answer.
   *
   * @param undo the number by which the change that was just saved can be undone
   */
  record Reply(int status, String type, String body, OptionalInt undo) {
    static Reply of(String type, String body) {
      return new Reply(200, type, body, OptionalInt.empty());
    }

    static Reply plain(int status, String text) {
      return new Reply(status, "text/plain", text, OptionalInt.empty());
    }
  }

  private static final String HTML = "text/html";

  Reply get(String path, Form query) {
    return switch (path) {
      case "" -> Reply.of(HTML, ReviewPages.frame(review.current(), start));
      case "review.css" -> Reply.of("text/css", ReviewPages.STYLE);
      case "review.js" -> Reply.of("text/javascript", ReviewPages.SCRIPT);
      case "view" -> Reply.of(HTML, view(query));
      case "page" -> Reply.of(HTML, returnedPage(query));
      case "summary" -> Reply.of(HTML, Pages.summary(results(review.current().marked())));
      default -> Reply.plain(404, "There is no such page.");
    };
  }

  Reply post(Form query, Form form) {
    Shard part = viewpoint(query).part();
    OptionalInt undo = OptionalInt.empty();
    switch (form.text("do")) {
      case "undo" -> review.undo(form.number("change"));
      case "restore" -> review.settleLost(true);
      case "let-go" -> review.settleLost(false);
      default -> undo = review.save(marked -> changes(marked, form, part));
    }
    return new Reply(200, HTML, view(query), undo);
  }

  private Viewpoint viewpoint(Form query) {
    return new Viewpoint(
        query.has("part") ? Shard.parse(query.text("part")) : start.part(),
        query.has("names") ? query.text("names").equals("hidden") : start.namesHidden());
  }

  /** The class's parts are left out when the tab has them, and for a poll so is all the rest. */
  private String view(Form query) {
    Review.State state = review.current();
    boolean known = query.text("have").equals(String.valueOf(state.version()));
    if (known && query.has("poll")) {
      return "";
    }
    Viewpoint viewpoint = viewpoint(query);
    MarkedClass marked = state.marked();
    Optional<Work> work =
        query.has("causes")
            ? Optional.empty()
            : marked.find(query.text("work")).or(() -> firstToMark(viewpoint.works(marked)));
    return (known ? "" : ReviewPages.wholeClass(state, viewpoint, review.file()))
        + work.map(it -> ReviewPages.work(marked, it, viewpoint, query.number("member")))
            .orElseGet(() -> ReviewPages.causes(state, viewpoint));
  }

  private static Optional<Work> firstToMark(List<Work> works) {
    return works.stream().filter(Work::isLeftToMark).findFirst().or(works.stream()::findFirst);
  }

  private String returnedPage(Form query) {
    MarkedClass marked = review.current().marked();
    String id = work(marked, query).ids(query.number("member")).get(0);
    Results results = results(marked);
    SubmissionResult own =
        results.submissions().stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow();
    return ReportFiles.returnedPage(own, results);
  }

  private static Results results(MarkedClass marked) {
    return StudentView.pastDueDate(marked.results(), marked::isPastDueDate);
  }

  private static List<Change> changes(MarkedClass marked, Form form, Shard part) {
    Marker.Remark remark =
        new Marker.Remark(
            form.text("about"), form.text("points"), form.text("item"), form.text("text"));
    if (form.has("about") && !marked.subjects().contains(remark.about())) {
      throw new UsageException("The class was graded again, and has no " + remark.about() + ".");
    }
    if (form.text("do").equals("add-to-all")) {
      FailureGroup group =
          marked.causes(form.text("exercise"), part).stream()
              .filter(it -> it.id().equals(form.text("cause")))
              .findFirst()
              .orElseThrow(() -> new UsageException("The class was graded again. Choose anew."));
      return Marker.addToAll(marked, group, remark, form.has("beside"));
    }
    if (form.text("do").equals("settle") && form.text("work").isEmpty()) {
      return Marker.settle(marked.works(part), form.text("note"));
    }
    Work work = work(marked, form);
    List<String> students = work.ids(form.number("member"));
    return switch (form.text("do")) {
      case "add" ->
          Marker.add(
              students,
              remark,
              form.has("file") ? Marker.place(work, form.text("file"), form.number("line")) : null);
      case "edit" ->
          Marker.edit(
              form.has("everywhere")
                  ? Marker.alike(marked, decision(work, form))
                  : List.of(decision(work, form)),
              remark);
      case "remove" -> Marker.remove(decision(work, form));
      case "score" ->
          Marker.score(work, students, remark.about(), form.text("score"), form.text("was"));
      case "settle" -> Marker.settle(List.of(work), form.text("note"));
      case "tick-off" -> Marker.tickOff(work);
      default -> throw new UsageException("The request asks for no known change.");
    };
  }

  private static Work work(MarkedClass marked, Form form) {
    return marked
        .find(form.text("work"))
        .orElseThrow(() -> new UsageException("This student is no longer in the class."));
  }

  private static Work.Decision decision(Work work, Form form) {
    return work.decisions().stream()
        .filter(it -> it.id().equals(form.text("decision")))
        .findFirst()
        .orElseThrow(() -> new UsageException("That was changed or removed elsewhere meanwhile."));
  }
}
