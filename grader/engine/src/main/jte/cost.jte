@import java.util.List
@import tally.engine.model.MethodCost
@import tally.engine.report.summary.CostFacts
@param List<MethodCost> methods
@template.layout(title = "Cost · Tally", style = Pages.COST_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">Tally report</p>
    <h1>Cost</h1>
    <p class="aside">Both axes of a plot are logarithmic, so a steeper line grows faster. A line that is higher but no steeper is only a constant factor more.</p>
  </div>
</header>
<main>
  @if(methods.size() > 1)
    <section class="card">
      <h2>Side by side</h2>
      <table class="facts">
        <thead><tr>@for(String heading : CostFacts.COLUMNS)<th scope="col">${heading}</th>@endfor</tr></thead>
        <tbody>
        @for(List<String> row : CostFacts.sideBySide(methods))
          <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
        @endfor
        </tbody>
      </table>
      <div class="pair">@for(CostPlot plot : CostPlot.comparing(methods))@template.costPlot(plot)@endfor</div>
    </section>
  @endif
  @for(MethodCost method : methods)
    <section class="card">
      <h2>${method.name()} <code>${method.file()}</code></h2>
      <table class="facts">
        @for(CostFacts.Fact fact : CostFacts.of(method))
          <tr><th scope="row">${fact.label()}</th><td>${fact.text()}</td></tr>
        @endfor
      </table>
      @if(method.found() != null)
        <div class="pair">
          @for(CostPlot plot : CostPlot.of(method.found()))@template.costPlot(plot)@endfor
          @if(method.found().recursion() != null)
            @template.tree(RecursionTreeChart.of(true, method.found().recursion(), List.of()))
          @endif
        </div>
        @template.listing(listing = SourceListing.of(method.sources().get(0), method.found().lines()), shares = true)
      @endif
    </section>
  @endfor
</main>
`)
