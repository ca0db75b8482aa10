@import tally.engine.report.summary.Wording
@import tally.engine.model.SameWork
@param ClassPage page
!{SameWork same = new SameWork(page.results());}
!{var listed = same.listed();}
@if(!listed.isEmpty() || !same.crowds().isEmpty())
  <section class="card concerns own" id="same-work">
    <h2>The same work</h2>
    <p class="aside">Code with one structure, the most telling first. No grade was changed.</p>
    <ul>
      @for(int i = 0; i < listed.size(); i++)
        <li class="${listed.get(i).common() ? "none" : null}"><span class="tag">${listed.get(i).exercise()}</span><p><a href="${Pages.SAME_WORK}#${SameWorkPage.anchor(i)}">See it side by side</a>: ${Wording.of(listed.get(i))}.</p>@template.names(page, listed.get(i).students())</li>
      @endfor
      @for(SameWork.Crowd crowd : same.crowds())
        <li class="none"><span class="tag">${crowd.exercise()}</span><p>Not listed: ${Wording.count(crowd.students(), "student", "students")} whose solution has a common structure, in their own words.</p></li>
      @endfor
    </ul>
  </section>
@endif
