@import tally.engine.model.SameWork
@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@import tally.protocol.source.TextFile
@param SameWorkPage page
@template.layout(title = "The same work · Tally", style = Pages.SAME_WORK_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">Tally report · for staff only</p>
    <h1>The same work</h1>
    <p class="aside">These solutions differ only in comments, layout and names. That is a reason to look, and no proof of copying. No grade was changed. <a href="index.html">Back to the class</a></p>
  </div>
</header>
<main>
  @for(int i = 0; i < page.matches().size(); i++)
    !{SameWork.Match match = page.matches().get(i);}
    <section class="card" id="${SameWorkPage.anchor(i)}">
      <h2>${Wording.count(match.copies().size(), "student", "students")} <code>${match.exercise()}</code></h2>
      <div class="sides" role="region" aria-label="Solutions, side by side" tabindex="0">
        @for(SameWork.Copy copy : match.copies())
          <article>
            <h3><a href="${page.links().get(copy.student())}">${copy.student()}</a> <code>${ScoreFormat.outOf(copy.result())}</code></h3>
            @for(TextFile file : copy.result().sources())
              <p class="aside">${file.path()}</p>
              <pre>${file.text()}</pre>
            @endfor
          </article>
        @endfor
      </div>
    </section>
  @endfor
</main>
`)
