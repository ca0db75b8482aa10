@import tally.engine.report.summary.FailureGroup
@param ClassPage page
@param ExerciseOverview overview
!{var standing = overview.standing();}
!{var failed = overview.causes();}
!{int inSight = Math.min(ClassPage.IN_SIGHT, failed.size());}
!{var recurrences = overview.recurrences();}
<article class="card overview">
  <header>
    <h3>${standing.exercise().title()} <code>${standing.exercise().id()}</code></h3>
    <p class="aside">${overview.figures()}</p>
  </header>
  <div class="distribution">
    <h4>Scores</h4>
    @template.histogram(overview)
  </div>
  <div class="failed">
    <h4>Failures, by cause</h4>
    @for(FailureGroup cause : failed.subList(0, inSight))
      @template.group(page, overview, cause.students(), "bad", @`@template.cause(cause)`)
    @endfor
    @if(failed.size() > inSight)
      <details class="more">
        <summary>${failed.size() - inSight} more</summary>
        @for(FailureGroup cause : failed.subList(inSight, failed.size()))
          @template.group(page, overview, cause.students(), "bad", @`@template.cause(cause)`)
        @endfor
      </details>
    @endif
    @if(failed.isEmpty())
      <p class="aside">Nobody failed a check that ran.</p>
    @endif
  </div>
  <div>
    !{var orders = overview.orders();}
    @if(!orders.isEmpty())
      <div class="orders">
        <h4>Orders of growth</h4>
        @for(var test : orders.entrySet())
          @if(orders.size() > 1)
            <p class="aside">${test.getKey()}</p>
          @endif
          @for(ExerciseOverview.Group group : test.getValue())
            @template.group(page = page, overview = overview, students = group.students(), look = overview.allPassed(group, test.getKey()) ? "good" : "bad", label = @`${group.students().size() == 1 ? "is" : "are"} ${group.label()}`)
          @endfor
        @endfor
      </div>
    @endif
    @if(!recurrences.isEmpty())
      <div class="recurrences">
        <h4>Recurrences</h4>
        @for(ExerciseOverview.Group group : recurrences)
          !{boolean same = overview.isTheReferences(group);}
          @template.group(page = page, overview = overview, students = group.students(), look = same ? "good" : "own", label = @`wrote ${group.label()}@if(same) <span class="tag">reference</span>@endif`)
        @endfor
      </div>
    @endif
    !{var unrun = overview.uncounted();}
    @if(!unrun.isEmpty())
      <h4>Not counted</h4>
      @for(ExerciseOverview.Group group : unrun)
        @template.group(page, overview, group.students(), "none", @`${group.label()}`)
      @endfor
    @endif
  </div>
</article>
