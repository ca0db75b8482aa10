package tally.engine.report.html.review;

import java.nio.file.Path;
import java.util.List;
import tally.engine.io.Resources;
import tally.engine.report.html.Pages;
import tally.engine.review.MarkedClass;
import tally.engine.review.Review;
import tally.engine.review.Work;

/**
 * Renders the review's page, and the parts that its script swaps in. Each part is an element that
 * takes the place of the one with its id.
 */
public final class ReviewPages {
  public static final String STYLE =
      Resources.text(Pages.class, "page.css") + Resources.text(ReviewPages.class, "review.css");
  public static final String SCRIPT = Resources.text(ReviewPages.class, "review.js");

  private ReviewPages() {}

  /** The page with its parts still empty. */
  public static String frame(Review.State state, Viewpoint start) {
    return Pages.render("review/frame.jte", new ClassView(state, start, List.of()));
  }

  /** The parts that change only when the state does: the progress, the list and the remarks. */
  public static String wholeClass(Review.State state, Viewpoint viewpoint, Path file) {
    ClassView view = new ClassView(state, viewpoint, viewpoint.works(state.marked()));
    return Pages.render("review/overall.jte", new Overall(view, file.toString()));
  }

  record Overall(ClassView view, String file) {}

  /** The member is a place among the work's members, or -1 for them all. */
  public static String work(MarkedClass marked, Work work, Viewpoint viewpoint, int member) {
    int chosen = member < work.members().size() ? member : -1;
    return Pages.render("review/work.jte", WorkView.of(marked, work, viewpoint, chosen));
  }

  public static String causes(Review.State state, Viewpoint viewpoint) {
    return Pages.render(
        "review/causes.jte", new ClassView(state, viewpoint, viewpoint.works(state.marked())));
  }
}
