@import tally.engine.model.ExerciseSummary
@import tally.engine.report.summary.FailureGroup
@import tally.engine.report.summary.Wording
@import tally.engine.text.Printable
@param ClassView view
!{var notes = view.sharedNotes();}
<main id="main" tabindex="-1" data-work="">
  <header class="who">
    <h1>By cause</h1>
    <span class="actions"><a href="summary" target="_blank">The summary, with no names</a></span>
  </header>
  @for(ExerciseSummary exercise : view.marked().run().exercises())
    !{var groups = view.causes(exercise);}
    <section class="card">
      <header><h2>${exercise.title()} <code>${exercise.id()}</code></h2></header>
      @if(groups.isEmpty())
        <p class="aside empty">Nobody failed a check.</p>
      @endif
      @for(FailureGroup group : groups)
        !{var works = view.worksOf(group);}
        <article class="cause" data-cause="${group.id()}" data-exercise="${exercise.id()}" data-secret="${group.hidden()}">
          <b class="count">${works.size()}</b>
          <h3>${group.label()}@if(group.hidden()) <span class="tag none">hidden</span>@endif</h3>
          @if(!group.tests().isEmpty())
            <p class="aside">Fails ${group.someTests(4)}</p>
          @endif
          @if(!group.also().isEmpty())
            <p class="aside">Also: ${Wording.some(group.also(), 4)}</p>
          @endif
          @for(ClassView.Example example : view.examples(group))
            <p class="example"><code>${Printable.cut(example.code(), 200)}</code> <a href="?work=${example.work().key()}">${view.viewpoint().name(example.work())}, line ${example.number()}</a></p>
          @endfor
          <details id="m-${group.id()}"><summary>Who, and what one of them is told</summary>
            @template.review.names(view, works)
            <pre>${view.message(group)}</pre>
          </details>
          @for(var given : view.given(group, exercise).entrySet())
            <div class="remark">@template.review.points(given.getKey().adjust())<p>${given.getKey().reason()}</p><small>${given.getValue()} of ${works.size()} have this</small></div>
          @endfor
          <p id="c-${group.id()}"><button type="button" data-do="comment-on-all">${works.size() == 1 ? "Comment" : "Comment to all " + works.size()}</button> <button type="button" data-do="go-through">Go through them</button></p>
        </article>
      @endfor
    </section>
  @endfor
  @if(!notes.isEmpty())
    <section class="card">
      <header><h2>Needs a person</h2></header>
      @for(ClassView.SharedNote shared : notes)
        <article class="cause part">
          <b class="count">${shared.works().size()}</b>
          <p>${Printable.cut(shared.text(), 1000)}</p>
          @template.review.names(view, shared.works())
          @if(shared.note().settledBy() != null)
            <p><button type="button" data-do="settle" data-note="${shared.note().id()}">${shared.works().size() == 1 ? "Settled" : "Settled for all " + shared.works().size()}</button></p>
          @endif
        </article>
      @endfor
    </section>
  @endif
</main>
<div id="grade"></div>
