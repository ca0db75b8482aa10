@import tally.protocol.outcome.ExerciseStatus
@import tally.engine.report.summary.ReportLine
@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@param ExerciseSection section
@param boolean folded
!{var exercise = section.exercise();}
<section class="card" id="${section.anchor()}">
  <header>
    <h2>${section.title()} <code>${exercise.id()}</code></h2>
    <p class="score ${StatusBadge.of(exercise).style}">
      @if(exercise.status() != ExerciseStatus.GRADED)
        <span class="tag">${Wording.of(exercise.status())}</span>
      @endif
      ${ScoreFormat.outOf(exercise)}
    </p>
  </header>
  @if(exercise.override() != null)
    <p class="override">${Wording.override(exercise).orElseThrow()}</p>
  @endif
  @if(!section.entries().isEmpty())
    <ul class="checks">
      @for(ReportLine entry : section.entries())
        @template.check(section, entry)
      @endfor
    </ul>
  @endif
  @if(exercise.message() != null && exercise.status() == ExerciseStatus.GRADED && exercise.problems().isEmpty())
    <p class="aside">${exercise.message()}</p>
  @elseif(exercise.message() != null)
    <div class="cause ${StatusBadge.of(exercise).style}">@template.message(exercise.message())</div>
  @endif
  @if(folded && !section.listings().isEmpty())
    <details class="analysis">
      <summary>${section.profiled() == null ? "Your code" : "Your code, and where its work goes"}</summary>
      @template.analysis(section)
    </details>
  @else
    @template.analysis(section)
  @endif
</section>
