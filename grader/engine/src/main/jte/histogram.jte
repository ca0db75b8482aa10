@param ExerciseOverview overview
!{var bins = overview.bins();}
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
