@param ExerciseSection section
@if(!section.plots().isEmpty())
  <h3>How the work grows</h3>
  <p class="aside">Both axes are logarithmic, so a steeper line grows faster. A line that is higher but no steeper is only a constant factor more.</p>
  @for(Plot plot : section.plots())
    @template.plot(plot)
    @if(plot.ratio() != null)
      @template.ratio(plot, plot.ratio())
    @endif
  @endfor
@endif
@if(!section.trees().isEmpty())
  <h3>The recursion, level by level</h3>
  <p class="aside">A bar is as wide as its level's work. Of a large tree, only the top levels are shown.</p>
  <div class="pair">
    @for(RecursionTreeChart tree : section.trees())
      @template.tree(tree)
    @endfor
  </div>
@endif
@if(!section.listings().isEmpty())
  <h3>Your code</h3>
  @if(section.profiled() != null)
    <p class="aside">Beside each line is its share of the steps on the largest input of “${section.profiled()}”.</p>
  @endif
  @for(SourceListing listing : section.listings())
    @template.listing(listing = listing, shares = section.profiled() != null)
  @endfor
@endif
