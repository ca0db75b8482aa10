@param ClassView.Reusable remark
@param String key
<button type="button" class="reusable" data-do="reuse" data-key="${key}" data-item="${remark.item()}" data-about="${remark.about()}" data-points="${ClassView.pointsOff(remark.adjust())}" data-text="${remark.text()}">@if(key != null)<kbd>${key}</kbd>@endif<span class="words">${remark.text()}</span>@if(remark.uses() > 0)<small title="Times given">×${remark.uses()}</small>@endif@template.review.points(remark.adjust())</button>
