@import tally.engine.model.ExerciseResult
@import tally.protocol.outcome.ExerciseStatus
@import tally.engine.model.AssignmentSummary
@import tally.engine.model.MarkResult
@import tally.engine.model.SubmissionResult
@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@param ClassPage page
<section id="students">
  <h2>Students</h2>
  <div class="controls" hidden>
    <label>Find <input id="find" type="search" autocomplete="off" placeholder="name or id"></label>
    <label>Show <select id="show" autocomplete="off">
      <option value="">everyone</option>
      <option value="attention">needs a person</option>
      @if(!page.marks().isEmpty())
        <option value="pending">a mark is pending</option>
      @endif
      <option value="short">short of full marks</option>
      <option value="full">full marks</option>
      <option value="unbuilt">compile error or wrong signature</option>
      <option value="missing">something missing</option>
      <option value="late">late</option>
      <option value="override">overridden</option>
    </select></label>
    <output id="shown" aria-live="polite"></output>
  </div>
  <div class="card roster" role="region" aria-label="Scores by student" tabindex="0">
    <table>
      <thead><tr>
        <th scope="col"><button type="button">student</button></th>
        <th scope="col"><button type="button">total</button></th>
        @for(ExerciseOverview overview : page.overviews())
          <th scope="col"><button type="button">${overview.standing().exercise().id()}</button></th>
        @endfor
        @for(AssignmentSummary.Mark mark : page.marks())
          <th scope="col"><button type="button">${mark.name()}</button></th>
        @endfor
      </tr></thead>
      <tbody>
      @for(SubmissionResult result : page.results().submissions())
        <tr data-tags="${ClassPage.tags(result)}"><th scope="row"><a href="${page.links().get(result.id())}">${result.shownName()}</a>@if(!result.shownName().equals(result.id())) <small>${result.id()}</small>@endif@if(result.lmsId() != null) <small>${result.lmsId()}</small>@endif@if(result.finalGrade().group() != null) <span class="tag none">${result.finalGrade().group()}</span>@endif@if(Boolean.TRUE.equals(result.late())) <span class="tag part">late</span>@endif@if(page.fullLinks().containsKey(result.id())) <small><a href="${page.fullLinks().get(result.id())}" aria-label="${result.id()}, with hidden checks">full page</a></small>@endif</th>
        <td class="${ScoreFormat.isPending(result) ? "fault" : "sum"}">${ScoreFormat.outOf(result)}</td>
        @for(ExerciseOverview overview : page.overviews())
          !{ExerciseResult exercise = overview.standing().byStudent().get(result.id());}
          @if(exercise == null)
            <td></td>
          @elseif(exercise.override() != null)
            <td class="${StatusBadge.of(exercise).style}">${ScoreFormat.text(exercise.score(), exercise.maxScore())} <small>${Wording.measured(exercise, exercise.override())}</small></td>
          @else
            <td class="${StatusBadge.of(exercise).style}">${exercise.status() == ExerciseStatus.GRADED ? ScoreFormat.text(exercise.score(), exercise.maxScore()) : Wording.of(exercise.status())}</td>
          @endif
        @endfor
        @for(MarkResult mark : result.finalGrade().marks())
          <td class="${mark.pending() ? "part" : "sum"}">${ScoreFormat.text(mark)}</td>
        @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
@if(page.hasOverrides())
  <section id="overrides">
    <h2>Overrides</h2>
    <ul class="card overrides">
      @for(SubmissionResult result : page.results().submissions())
        @for(ExerciseResult exercise : result.exercises())
          @if(exercise.override() != null)
            <li><a href="${page.links().get(result.id())}">${result.id()}</a>, ${exercise.id()}: ${Wording.override(exercise).orElseThrow()}</li>
          @endif
        @endfor
      @endfor
    </ul>
  </section>
@endif
@if(!page.decided().isEmpty())
  <section id="decisions">
    <h2>Marks, lateness, comments and fixes</h2>
    <ul class="card overrides">
      @for(SubmissionResult result : page.decided())
        <li><a href="${page.links().get(result.id())}">${result.shownName()}</a>: ${String.join(" · ", Wording.decisions(result.finalGrade()))}</li>
      @endfor
    </ul>
  </section>
@endif
