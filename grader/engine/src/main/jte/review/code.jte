@import tally.engine.javasource.Colouring
@import tally.engine.review.Work
@param WorkView view
@param WorkView.Exercise within
@param CodeFile file
!{String exercise = within.result().id();}
!{boolean shares = within.failsOnCost();}
<div class="code" data-exercise="${exercise}" data-file="${file.key()}">
  <h3>${file.path()}</h3>
  @for(CodeFile.Line line : file.lines())
    !{var measured = line.measured();}
    !{boolean share = shares && measured.percent() > 0;}
    <div class="line${line.findings().isEmpty() ? "" : " blamed"}" id="l-${exercise}-${file.key()}-${measured.number()}" data-line="${measured.number()}"><small title="${share ? "Share of the steps" : null}" style="${share ? "background-size:" + measured.percent() + "%" : null}">${share ? measured.shareText() : ""}</small><code>@for(Colouring.Span span : line.spans())@if(span.kind() == Colouring.Kind.PLAIN)${span.text()}@else<i class="${CodeFile.styleOf(span)}">${span.text()}</i>@endif@endfor</code></div>
    @for(Work.Decision decision : line.decisions())
      @template.review.decision(view, decision, true)
    @endfor
    @for(CodeFile.Finding finding : line.findings())
      @template.review.finding(finding)
    @endfor
  @endfor
</div>
