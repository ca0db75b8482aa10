@import tally.engine.report.summary.Wording
@param ClassPage page
!{var results = page.results();}
@template.layout(title = "Class report · Tally", style = Pages.CLASS_STYLE, script = Pages.CLASS_SCRIPT, body = @`
<header class="top">
  <div>
    <p class="eyebrow">${Pages.heading(results)} · for staff only</p>
    <h1>${Wording.count(results.submissions().size(), "student", "students")}, ${Wording.count(results.exercises().size(), "exercise", "exercises")}</h1>
    <nav aria-label="On this page"><a href="#exercises">Exercises</a> <a href="#students">Students</a> <a href="grades.csv">grades.csv</a> <a href="${Pages.SUMMARY}">Summary with no names</a></nav>
  </div>
  <dl class="figures">
    <div><dt>graded</dt><dd>${page.counted().size()}</dd></div>
    <div><dt>their median total</dt><dd>${page.median()}</dd></div>
    <div><dt>with full marks</dt><dd>${page.fullMarks()}</dd></div>
  </dl>
</header>
<main>
  <section class="card concerns ${page.concerns().isEmpty() ? "good" : "part"}" id="attention">
    @if(page.concerns().isEmpty())
      <h2>Nothing needs a person</h2>
      <p class="aside">No grader errors, no unreadable or ambiguous submissions, no unpriced calls.</p>
    @else
      !{int inSight = Math.min(ClassPage.IN_SIGHT, page.concerns().size());}
      <h2>Needs a person</h2>
      @template.concerns(page, page.concerns().subList(0, inSight))
      @if(page.concerns().size() > inSight)
        <details class="more">
          <summary>${page.concerns().size() - inSight} more</summary>
          @template.concerns(page, page.concerns().subList(inSight, page.concerns().size()))
        </details>
      @endif
    @endif
  </section>
  @if(!page.outlived().isEmpty())
    <section class="card concerns part" id="outlived">
      <h2>Corrections that may have outlived their cause</h2>
      @for(String doubt : page.outlived())
        <p>${doubt}</p>
      @endfor
    </section>
  @endif
  @template.matches(page)
  <section id="exercises">
    <h2>Exercises</h2>
    @if(results.exercisesInferred())
      <p class="aside">These are the exercises that anyone attempted. Choose a set with <code>--exercise</code>.</p>
    @endif
    @for(ExerciseOverview overview : page.overviews())
      @template.overview(page, overview)
    @endfor
  </section>
  @template.roster(page)
</main>
<footer>Seed ${results.seed()}. This page names hidden checks and every student; each name links to a page that is safe to send.</footer>
`)
