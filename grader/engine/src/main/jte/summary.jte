@import tally.engine.model.Results
@import tally.engine.report.summary.ExerciseStatistics
@import tally.engine.report.summary.FailureGroup
@param Results results
@template.layout(title = "Summary · Tally", style = Pages.CLASS_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">${Pages.heading(results)}</p>
    <h1>How the class did</h1>
  </div>
</header>
<main class="lecture">
  @for(ExerciseStatistics standing : ExerciseStatistics.of(results))
    !{var overview = new ExerciseOverview(standing);}
    !{var causes = overview.causes().stream().filter(cause -> !cause.hidden()).toList();}
    <article class="card overview">
      <header>
        <h2>${standing.exercise().title()}</h2>
        <p class="aside">${overview.figures()}</p>
      </header>
      <div class="distribution">
        <h4>Scores</h4>
        @template.histogram(overview)
      </div>
      <div class="failed">
        <h4>What went wrong</h4>
        @for(FailureGroup cause : causes.subList(0, Math.min(ClassPage.IN_SIGHT, causes.size())))
          <div class="group bad"><p style="background-size:${overview.percentOf(cause.students())}% 5px, 100% 5px"><b>${cause.failures().size()}</b> <span>@template.cause(cause)</span></p></div>
        @endfor
        @if(causes.isEmpty())
          <p class="aside">Nothing, in the checks that are shown.</p>
        @endif
      </div>
    </article>
  @endfor
</main>
<footer>The commonest causes. One student may be counted under several. This page names no student and no hidden check.</footer>
`)
