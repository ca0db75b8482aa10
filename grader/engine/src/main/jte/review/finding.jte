@param CodeFile.Finding finding
<div class="finding ${finding.look()}">
  <p><b>${finding.name()}</b>@if(finding.hidden()) <span class="tag none">hidden</span>@endif <small>${finding.points()}</small></p>
  @if(!finding.message().isEmpty())
    <pre>${finding.message()}</pre>
  @endif
</div>
