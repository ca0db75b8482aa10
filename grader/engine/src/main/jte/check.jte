@import tally.engine.model.CheckResult
@import tally.engine.report.summary.ReportLine
@import tally.engine.report.summary.Wording
@param ExerciseSection section
@param ReportLine entry
!{StatusBadge look = StatusBadge.of(entry.status());}
!{ReportLine earlier = entry.explainedBy(section.entries());}
<li class="${look.style}">
  <span class="sign" role="img" aria-label="${Wording.of(entry.status())}">${look.sign}</span>
  <span class="name">${entry.name()}@if(!entry.passed()) <span class="tag" aria-hidden="true">${Wording.of(entry.status())}</span>@endif</span>
  <span class="points">${entry.points()}</span>
  @if(entry.isFolded() && !entry.passed())
    <details>
      !{int listed = Math.min(50, entry.checks().size());}
      <summary>${listed == entry.checks().size() ? "The cases" : "The first " + listed}</summary>
      @for(CheckResult each : entry.checks().subList(0, listed))
        <p>${each.name()}</p>
        @if(each.message() != null)
          @template.message(each.message())
        @endif
      @endfor
    </details>
  @elseif(entry.message() != null && entry.passed())
    <p class="aside">${entry.message()}</p>
  @elseif(entry.message() != null && earlier != null)
    <p class="aside">${entry.pointerTo(earlier, "“" + earlier.name() + "”")}</p>
  @elseif(entry.message() != null)
    @template.message(entry.message())
    !{String link = section.link(entry.first().location());}
    @if(link != null)
      <p class="jump"><a href="${link}">Go to ${entry.first().location().toString()}</a></p>
    @endif
  @endif
  @if(!entry.output().isBlank())
    <details>
      <summary>What your code printed</summary>
      <pre class="printed" tabindex="0">${entry.output()}</pre>
    </details>
  @endif
</li>
