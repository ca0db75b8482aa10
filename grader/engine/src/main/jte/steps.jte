@import tally.engine.model.Adjustment
@import tally.engine.model.StaffComment
@import tally.engine.model.MarkResult
@import tally.engine.report.summary.Wording
@import tally.engine.report.summary.ScoreFormat
@param StudentPage page
!{var result = page.result();}
!{var grade = result.finalGrade();}
@if(result.goesBeyondExercises())
  <section class="card steps" id="grade">
    <h2>How your grade is made up</h2>
    <table>
      <tbody>
        <tr><th scope="row">Exercises</th><td>${ScoreFormat.outOf(result.score(), result.maxScore())}</td></tr>
        @for(MarkResult mark : page.pendingMarks())
          <tr class="part"><th scope="row">${mark.name()}, out of ${ScoreFormat.maximum(mark.maxScore())}, has not been given yet, and counts as 0 until then</th><td>pending</td></tr>
        @endfor
        @for(Adjustment step : grade.adjustments())
          <tr class="${step.points().signum() < 0 ? "bad" : step.points().signum() > 0 ? "good" : "none"}"><th scope="row">${step.reason()}</th><td>${ScoreFormat.signed(step.points())}</td></tr>
        @endfor
      </tbody>
      <tfoot><tr><th scope="row">Final grade</th><td>${ScoreFormat.outOf(result)}</td></tr></tfoot>
    </table>
  </section>
@endif
@if(!grade.comments().isEmpty())
  <section class="card comments" id="comments">
    <h2>Comments from the course staff</h2>
    @for(StaffComment comment : grade.comments())
      <p>@if(comment.about() != null)<span class="tag own">${comment.about()}</span> @endif@if(comment.place() != null)<a href="${page.link(comment)}">${Wording.of(comment.place())}</a> @endif@template.remark(comment)</p>
    @endfor
  </section>
@endif
