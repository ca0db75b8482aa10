@import tally.engine.review.Work
@param Work.Decision decision
@param String label
!{var row = decision.applied();}
<button type="button" class="link" data-do="edit" data-decision="${decision.id()}" data-about="${row.exercise()}" data-item="${row.item()}" data-points="${ClassView.pointsOff(row.adjust())}" data-text="${decision.rows().get(0).reason()}">${label}</button>
