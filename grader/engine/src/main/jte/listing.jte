@import tally.engine.model.StaffComment
@param SourceListing listing
@param boolean shares
<details class="listing" open>
  <summary>${listing.file().path()}</summary>
  <table class="${shares ? "shares" : "bare"}">
    <thead class="unseen"><tr><th scope="col">share of steps</th><th scope="col">line</th><th scope="col">code</th></tr></thead>
    <tbody>
    @for(SourceListing.Line line : listing.lines())
      <tr id="${line.anchor()}" class="${line.style()}"><td style="${line.percent() > 0 ? "background-size:" + line.percent() + "%" : null}">${line.shareText()}</td><td>${line.number()}</td><td>${line.text()}@if(line.call() != null && line.percent() > 0) <span class="tag">in ${line.call()}</span>@endif</td></tr>
      @for(StaffComment comment : line.comments())
        <tr class="said"><td></td><td></td><td><p>@template.remark(comment)</p></td></tr>
      @endfor
    @endfor
    </tbody>
  </table>
</details>
