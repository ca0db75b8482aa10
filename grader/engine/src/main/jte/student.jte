@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@param StudentPage page
@template.layout(title = page.result().shownName() + " · Tally", style = Pages.STUDENT_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">${page.heading()}@if(!page.hiddenChecks().isEmpty()) · for staff only@endif</p>
    <h1>${page.result().shownName()}@if(Boolean.TRUE.equals(page.result().late())) <span class="tag part">late</span>@endif</h1>
    @if(page.result().finalGrade().group() != null)
      <p class="aside">Group: ${page.result().finalGrade().group()}</p>
    @endif
  </div>
  <p class="total">${ScoreFormat.outOf(page.result())}@if(!page.pendingMarks().isEmpty()) <span class="tag part">so far</span>@endif</p>
</header>
<main>
  @if(!page.hiddenChecks().isEmpty())
    <details class="card" id="hidden-checks">
      <summary>Do not send this page: it shows ${Wording.count(page.hiddenChecks().size(), "hidden check", "hidden checks")}.</summary>
      <p class="aside">${String.join(", ", page.hiddenChecks())}</p>
    </details>
  @endif
  @template.steps(page)
  @if(page.sections().size() > 1)
    <nav class="contents" aria-label="Exercises">
      @for(ExerciseSection section : page.sections())
        <a class="${StatusBadge.of(section.exercise()).style}" href="#${section.anchor()}">
          <span>${section.title()}</span>
          <b>${ScoreFormat.outOf(section.exercise())}</b>
          <i class="meter"><i style="width:${StatusBadge.percent(section.exercise().score(), section.exercise().maxScore())}%"></i></i>
        </a>
      @endfor
    </nav>
  @endif
  @if(!page.notes().isEmpty())
    <ul class="notes" aria-label="Notes">
      @for(String note : page.notes())
        <li>${note}</li>
      @endfor
    </ul>
  @endif
  @template.fixes(page.result().finalGrade().fixes())
  @for(ExerciseSection section : page.sections())
    @template.section(section, page.sections().size() > 1 && ScoreFormat.isFull(section.exercise()) && section.commented().findAny().isEmpty())
  @endfor
</main>
<footer>Tally counts steps and never time, so the same code gets the same counts on any machine.</footer>
`)
