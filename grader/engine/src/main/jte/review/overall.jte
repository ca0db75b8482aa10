@import tally.engine.report.summary.Wording
@import tally.engine.review.Work
@param ReviewPages.Overall overall
!{var view = overall.view();}
!{long all = view.handedIn();}
!{long left = view.left();}
!{long needy = view.needingAPerson();}
<div id="progress" data-version="${view.state().version()}">
  <progress max="${Math.max(1, all)}" value="${all - left}" aria-label="Marked"></progress>
  <span>${left == 0 ? "All " + all + " marked" : left + " of " + all + " left to mark"}</span>
  @if(needy > 0)
    <button type="button" class="tag part" data-do="needy">${needy} ${needy == 1 ? "needs" : "need"} a person</button>
  @endif
</div>
<div id="banner">
  @if(view.state().problem() != null)
    <p class="banner bad" role="alert">Nothing can be saved until this is mended. ${view.state().problem()}</p>
  @elseif(view.state().lost() > 0)
    <p class="banner part" role="alert">Another program saved ${overall.file()} without ${Wording.count(view.state().lost(), "change", "changes")} that you made here. <button type="button" class="primary" data-do="restore">Put back</button> <button type="button" data-do="let-go">That was meant</button></p>
  @elseif(left == 0 && needy == 0 && !view.marked().isOnThePages())
    <p class="banner good">All is marked. To put it on the students' pages, run <code>tally grade</code> again, with <code>${overall.file()}</code> among its <code>--overrides</code>.</p>
  @endif
</div>
<ol id="list">
  @for(Work work : view.works())
    <li data-work="${work.key()}" class="${ClassView.tags(work)}" data-names="${view.otherNames(work)}"><a href="?work=${work.key()}" tabindex="-1">${view.viewpoint().name(work)}</a><span>${ClassView.score(work)}</span></li>
  @endfor
</ol>
<div id="reuse">
  !{var rubric = view.rubric();}
  !{var typed = view.typedBefore();}
  @if(!rubric.isEmpty())
    <h2>Rubric</h2>
    @for(int i = 0; i < rubric.size(); i++)
      @template.review.reusable(rubric.get(i), i < 9 ? String.valueOf(i + 1) : null)
    @endfor
  @endif
  @if(!typed.isEmpty())
    <h2>Used before</h2>
    @for(ClassView.Reusable remark : typed)
      @template.review.reusable(remark, null)
    @endfor
  @endif
  <p class="aside stored">Each change is saved at once in <code>${overall.file()}</code>.@if(!view.marked().isOnThePages()) The pages and grades follow when you run <code>tally grade</code> with it.@endif</p>
</div>
