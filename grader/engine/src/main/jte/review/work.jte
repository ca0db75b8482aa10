@import tally.engine.model.Adjustment
@import tally.engine.report.html.StatusBadge
@import tally.engine.report.summary.Concern
@import tally.engine.report.summary.ScoreFormat
@import tally.engine.review.Work
@import tally.protocol.outcome.ExerciseStatus
@param WorkView view
!{var work = view.work();}
!{var result = view.result();}
<main id="main" tabindex="-1" data-work="${work.key()}">
  <header class="who">
    <h1>${view.viewpoint().name(work)}</h1>
    @if(Boolean.TRUE.equals(result.late()))
      <span class="tag part">late</span>
    @endif
    @if(!work.wasHandedIn())
      <span class="tag none">handed in nothing</span>
    @elseif(!work.isLeftToMark())
      <span class="tag good">marked</span>
    @endif
    <span class="actions">
      @if(!view.viewpoint().namesHidden())
        <a href="page?work=${work.key()}&amp;member=${view.member()}" target="_blank">The student's page</a>
      @endif
      <button type="button" data-do="previous">Previous <kbd>k</kbd></button>
      <button type="button" data-do="next">Next <kbd>j</kbd></button>
    </span>
  </header>
  @for(Work.OpenNote note : work.notes())
    <div class="note ${note.kind() == Concern.Kind.GRADER_ERROR ? "fault" : "part"}">
      <p><b>Needs a person.</b> ${view.mask().over(note.text())} <small>${view.onlyFor(note.students())}</small></p>
      @if(note.settledBy() == null)
        <small>Set its score, or grade again.</small>
      @else
        <button type="button" data-do="settle" data-note="${note.id()}">${note.kind() == Concern.Kind.STALE ? "Keep it" : "Settled"}</button>
      @endif
    </div>
  @endfor
  @for(Work.Decision decision : view.settled())
    <div class="note none">
      <p><b>Settled.</b> ${view.mask().over(decision.applied().reason())}</p>
      @if(decision.mine())
        <button type="button" class="link" data-do="remove" data-decision="${decision.id()}">Reopen</button>
      @endif
    </div>
  @endfor
  @for(String note : view.notes())
    <p class="aside">${note}</p>
  @endfor
  <section class="general">
    @for(Work.Decision decision : view.general())
      @template.review.decision(view, decision, false)
    @endfor
    <p id="whole-work" class="aside"><button type="button" class="link" data-do="comment">Comment on the whole work</button>, or click a line.</p>
  </section>
  @for(WorkView.Exercise exercise : view.exercises())
    <section class="card">
      <header>
        <h2>${exercise.title()} <code>${exercise.result().id()}</code></h2>
        <p class="${StatusBadge.of(exercise.result()).style}">@if(exercise.result().status() == ExerciseStatus.GRADED)<small>${exercise.passed()} of ${exercise.result().checks().size()} checks passed</small> @endif<b class="earned">${ScoreFormat.outOf(exercise.result())}</b></p>
      </header>
      @for(CodeFile.Finding finding : exercise.findings())
        @template.review.finding(finding)
      @endfor
      @for(CodeFile file : exercise.files())
        @template.review.code(view, exercise, file)
      @endfor
    </section>
  @endfor
</main>
<div id="grade">
  <p class="whose">${view.viewpoint().name(work)}</p>
  @if(work.members().size() > 1)
    <label class="member">For <select id="member">
      <option value="-1">the whole group</option>
      @for(int i = 0; i < work.members().size(); i++)
        <option value="${i}" selected="${i == view.member()}">${view.viewpoint().name(work, work.ids().get(i))}: ${ScoreFormat.outOf(work.results().get(i))}</option>
      @endfor
    </select></label>
  @endif
  <p id="total" aria-live="polite">${ScoreFormat.outOf(result)}</p>
  @for(WorkView.ScoreBox box : view.exerciseBoxes())
    @template.review.box(box)
  @endfor
  @for(WorkView.ScoreBox box : view.markBoxes())
    @template.review.box(box)
  @endfor
  @for(Adjustment step : view.laterSteps())
    <div class="step"><span>${view.mask().over(step.reason())}</span>@template.review.points(step.points())</div>
  @endfor
  @template.review.box(view.totalBox())
  <p class="onward">
    @if(work.isLeftToMark() && view.markBoxes().isEmpty())
      <button type="button" class="primary" data-do="tick-off">Nothing to add <kbd>d</kbd></button>
    @else
      <button type="button" class="${work.isLeftToMark() ? null : "primary"}" data-do="next-left">Next to mark <kbd>n</kbd></button>
    @endif
  </p>
</div>
