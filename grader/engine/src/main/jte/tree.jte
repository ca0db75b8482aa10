@import tally.protocol.util.Amounts
@param RecursionTreeChart tree
!{var recursion = tree.recursion();}
<figure class="tree ${tree.own() ? "own" : "reference"}">
  <figcaption>
    <b>${tree.own() ? "Yours" : "The reference"}</b>
    @if(recursion == null)
      No recursion was seen.
    @else
      <span class="formula">${recursion.recurrence() == null ? "No clean recurrence fits." : recursion.recurrence().shown()}</span>
      ${recursion.shownSolution()}
    @endif
  </figcaption>
  @if(recursion != null && !tree.rows().isEmpty())
    !{TreeTopSvg treetop = TreeTopSvg.of(recursion.levels());}
    @if(!treetop.branches().isEmpty())
      <svg class="treetop" viewBox="0 0 ${TreeTopSvg.WIDTH} ${TreeTopSvg.HEIGHT}" aria-hidden="true"><path class="branches" d="${treetop.branches()}"></path><path class="nodes" d="${treetop.nodes()}"></path></svg>
    @endif
    <table>
      <caption>n = ${Amounts.exact(recursion.n())}, “${recursion.family()}” input</caption>
      <thead><tr><th scope="col">level</th><th scope="col">calls</th><th scope="col">size</th><td></td><th scope="col">steps</th></tr></thead>
      <tbody>
      @for(RecursionTreeChart.Row row : tree.rows())
        <tr><th scope="row">${row.depth()}</th><td>${Amounts.of(row.level().calls())}</td><td>${row.size()}</td><td class="bar"><svg viewBox="0 0 ${RecursionTreeChart.WIDTH} 10" preserveAspectRatio="none" aria-hidden="true"><path d="${row.bar()}"></path></svg></td><td>${Amounts.of(row.level().work())}</td></tr>
      @endfor
      @if(tree.rest() > 0)
        <tr><td class="gap" colspan="4">deeper, or outside the recursion</td><td>${Amounts.of(tree.rest())}</td></tr>
      @endif
      </tbody>
    </table>
  @endif
</figure>
