@import tally.engine.report.summary.Scores
@import tally.engine.report.summary.Wording
@param StudentPage page
@template.layout(title = page.result().id() + " · Tally", style = Pages.STUDENT_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">Tally report</p>
    <h1>${page.result().id()}@if(Boolean.TRUE.equals(page.result().late())) <span class="tag part">late</span>@endif</h1>
  </div>
  <p class="total">${Scores.outOf(page.result())}</p>
</header>
<main>
  @if(page.sections().size() > 1)
    <nav class="contents" aria-label="Exercises">
      @for(Section section : page.sections())
        <a class="${Look.of(section.exercise()).style}" href="#${section.anchor()}">
          <span>${section.title()}</span>
          <b>${Scores.outOf(section.exercise())}</b>
          <i class="meter"><i style="width:${Look.percent(section.exercise().score(), section.exercise().maxScore())}%"></i></i>
        </a>
      @endfor
    </nav>
  @endif
  @if(!Wording.notes(page.result()).isEmpty())
    <ul class="notes" aria-label="Notes">
      @for(String note : Wording.notes(page.result()))
        <li>${note}</li>
      @endfor
    </ul>
  @endif
  @for(Section section : page.sections())
    @template.section(section, page.sections().size() > 1 && Scores.isFull(section.exercise()))
  @endfor
</main>
<footer>Tally counts steps and never time, so the same code gets the same counts on any machine.</footer>
`)
