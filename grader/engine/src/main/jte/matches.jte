@import tally.engine.model.SameWork
@param ClassPage page
!{SameWork same = new SameWork(page.results());}
!{var listed = same.listed();}
@if(!listed.isEmpty() || !same.common().isEmpty())
  <section class="card concerns own" id="same-work">
    <h2>The same work</h2>
    <p class="aside">Code that differs only in comments, layout and names. No grade was changed.</p>
    <ul>
      @for(int i = 0; i < listed.size(); i++)
        <li><span class="tag">${listed.get(i).exercise()}</span><p><a href="${Pages.SAME_WORK}#${SameWorkPage.anchor(i)}">See it side by side</a></p>@template.names(page, listed.get(i).students())</li>
      @endfor
      @for(SameWork.Match match : same.common())
        <li class="none"><span class="tag">${match.exercise()}</span><p>${match.copies().size()} students share one solution. It is so common that they are not listed.</p></li>
      @endfor
    </ul>
  </section>
@endif
