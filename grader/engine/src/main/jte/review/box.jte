@param WorkView.ScoreBox box
!{var set = box.set();}
<div class="box ${box.pending() ? "part" : "none"}" id="box-${box.about()}">
  <label for="score-${box.about()}">${box.about()}</label>
  <span class="counted">${box.counted()} <small>/ ${box.most()}</small></span>
  <input id="score-${box.about()}" class="${box.mark() ? "score mark" : "score"}" inputmode="decimal" autocomplete="off" data-about="${box.about()}" data-most="${box.most()}" value="${box.typed()}" placeholder="${box.mark() ? "mark" : "set"}" readonly="${set != null && !set.mine()}" title="${box.about().equals("total") ? "A total in place of the sum, or EX to excuse" : box.mark() ? "Deductions come off this" : "A score in place of the measured one"}">
  @if(set != null)
    <p class="why">${set.applied().reason()} @if(set.mine())@template.review.edit(set, set.applied().reason().isEmpty() ? "Add a reason" : "Edit")@else<small>from ${set.applied().source()}</small>@endif</p>
  @endif
</div>
