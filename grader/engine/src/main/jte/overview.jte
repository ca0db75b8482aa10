@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@param ClassPage page
@param ExerciseOverview overview
!{var standing = overview.standing();}
!{var bins = overview.bins();}
!{var failed = overview.mostFailed();}
!{var recurrences = overview.recurrences();}
<article class="card overview">
  <header>
    <h3>${standing.exercise().title()} <code>${standing.exercise().id()}</code></h3>
    <p class="aside">${Wording.count(standing.exercise().attempts(), "attempt", "attempts")} · ${standing.fullMarks()} with full marks · mean ${standing.mean()} / ${ScoreFormat.maximum(standing.exercise().maxScore())}</p>
  </header>
  <div class="distribution">
    <h4>Scores</h4>
    <svg viewBox="0 0 286 108" role="img" aria-label="${overview.binsInWords()}">
      @for(int i = 0; i < bins.size(); i++)
        !{ExerciseOverview.Bin bin = bins.get(i);}
        !{double height = Math.max(1.5, 76 * bin.height());}
        @if(bin.count() > 0)
          <rect class="${i == 10 ? "good" : "own"}" x="${26 * i + 2}" y="${LogAxis.coordinate(90 - height)}" width="22" height="${LogAxis.coordinate(height)}" rx="2"></rect>
          <text class="count" x="${26 * i + 13}" y="${LogAxis.coordinate(86 - height)}" text-anchor="middle">${bin.count()}</text>
        @endif
        @if(i % 5 == 0 || bins.get(1).label().length() < 3)
          <text x="${26 * i + 13}" y="104" text-anchor="middle">${bin.label()}</text>
        @endif
      @endfor
      <path class="rule" d="M0 90.5H286"></path>
    </svg>
  </div>
  <div class="failed">
    <h4>Most failed</h4>
    @for(ExerciseOverview.Group group : failed)
      @template.group(page, overview, group, "bad", @`${group.label()}`)
    @endfor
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
            @template.group(page = page, overview = overview, group = group, look = overview.allPassed(group, test.getKey()) ? "good" : "bad", label = @`${group.students().size() == 1 ? "is" : "are"} ${group.label()}`)
          @endfor
        @endfor
      </div>
    @endif
    @if(!recurrences.isEmpty())
      <div class="recurrences">
        <h4>Recurrences</h4>
        @for(ExerciseOverview.Group group : recurrences)
          !{boolean same = overview.isTheReferences(group);}
          @template.group(page = page, overview = overview, group = group, look = same ? "good" : "own", label = @`wrote ${group.label()}@if(same) <span class="tag">reference</span>@endif`)
        @endfor
      </div>
    @endif
    !{var unrun = overview.unrun();}
    @if(!unrun.isEmpty())
      <h4>No checks ran</h4>
      @for(ExerciseOverview.Group group : unrun)
        @template.group(page, overview, group, "none", @`${group.label()}`)
      @endfor
    @endif
  </div>
</article>
