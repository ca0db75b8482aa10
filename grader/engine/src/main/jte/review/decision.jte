@import tally.engine.report.summary.Wording
@import tally.engine.review.Work
@param WorkView view
@param Work.Decision decision
@param boolean atItsLine
!{var row = decision.applied();}
<div class="remark" id="d-${decision.id()}">
  @template.review.points(row.adjust())
  <p>${row.reason()}</p>
  <small>${row.exercise()}@if(!atItsLine && row.place() != null) · ${view.mask().over(Wording.of(row.place()))}@endif@if(row.item() != null) · rubric@endif@if(!view.onlyFor(decision.students()).isEmpty()) · ${view.onlyFor(decision.students())}@endif@if(!decision.mine()) · from ${row.source()}@endif</small>
  @if(decision.mine())
    @template.review.edit(decision, "Edit")
    <button type="button" class="link" data-do="remove" data-decision="${decision.id()}">Remove</button>
  @endif
</div>
