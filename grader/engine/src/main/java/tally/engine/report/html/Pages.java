package tally.engine.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import tally.engine.io.Resources;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.MethodCost;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.SubmissionResult;
import tally.engine.text.Printable;

/** Renders self-contained pages. Safe to call from several threads. */
public final class Pages {
  /** Near the top of every page, so that a later run can tell its own files from the user's. */
  public static final String SIGNATURE = "<meta name=\"generator\" content=\"Tally\">";

  /** The name of the page that {@link #sameWork} renders, beside the class's. */
  public static final String SAME_WORK = "same-work.html";

  /** The name of the page that {@link #summary} renders. */
  public static final String SUMMARY = "summary.html";

  static final String SAME_WORK_STYLE = resource("page.css") + resource("same-work.css");
  static final String STUDENT_STYLE = resource("page.css") + resource("student.css");
  static final String COST_STYLE = STUDENT_STYLE + resource("cost.css");
  static final String CLASS_STYLE = resource("page.css") + resource("class.css");
  static final String CLASS_SCRIPT = resource("class.js");

  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(null, ContentType.Html, null, Pages.class.getPackageName());

  private Pages() {}

  /** Shows all that it is given. If that includes hidden checks, the page says it is for staff. */
  public static String student(SubmissionResult view, Results run) {
    return render("student.jte", StudentPage.of(view, run));
  }

  /** The links are by student id: to the students' pages, and to the full ones that there are. */
  public static String wholeClass(
      Results results,
      Map<String, String> links,
      Map<String, String> fullLinks,
      List<String> outlived) {
    return render("class.jte", ClassPage.of(results, links, fullLinks, outlived));
  }

  /** How the class did and what it got wrong, with no names and no hidden checks. */
  public static String summary(Results results) {
    return render("summary.jte", results);
  }

  /** The solutions that are the same, side by side, for the staff. */
  public static String sameWork(SameWork same, Map<String, String> links) {
    return render("sameWork.jte", new SameWorkPage(same.listed(), links));
  }

  /** The costs of methods that belong to no exercise. */
  public static String cost(List<MethodCost> methods) {
    return render("cost.jte", methods);
  }

  /** The line above a page's title. */
  static String heading(Results run) {
    AssignmentSummary assignment = run.assignment();
    return (assignment == null || assignment.title() == null ? "" : assignment.title() + " · ")
        + "Tally report";
  }

  /** Renders any template, by its path below the folder jte. */
  public static String render(String template, Object page) {
    StringOutput html = new StringOutput();
    TEMPLATES.render(template, page, html);
    return Printable.text(html.toString());
  }

  private static String resource(String name) {
    return Resources.text(Pages.class, name);
  }
}
