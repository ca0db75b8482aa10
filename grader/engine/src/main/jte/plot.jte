@import java.util.List
@import tally.protocol.outcome.Measurement
@import tally.protocol.util.Amounts
@param Plot plot
<figure class="plot">
  <figcaption><b>${plot.check()}</b> ${plot.summary()}</figcaption>
  <svg viewBox="0 0 ${Plot.WIDTH} ${Plot.HEIGHT}" role="img" aria-label="Log-log plot of ${plot.metric()} against ${plot.sizeNames().get(0)}. ${plot.summary()}">
    @for(LogAxis.Tick tick : plot.y().decadeTicks())
      <path class="rule" d="M${Plot.LEFT} ${tick.at()}H${Plot.RIGHT}"></path><text x="${Plot.LEFT - 6}" y="${tick.at()}" dy="4" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(LogAxis.Tick tick : plot.sizeTicks())
      <path class="rule" d="M${tick.at()} ${Plot.TOP}V${Plot.BOTTOM + 4}"></path><text x="${tick.at()}" y="${Plot.BOTTOM + 17}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <text x="${(Plot.LEFT + Plot.RIGHT) / 2}" y="${Plot.HEIGHT - 4}" text-anchor="middle">${plot.metric()} against input size ${plot.sizeNames().get(0)}</text>
    @for(List<Measurement> family : plot.families())
      @if(family != plot.worst())
        <polyline class="other" points="${plot.ownLine(family)}"></polyline>
      @endif
    @endfor
    @if(plot.target() != null)
      <%-- An inner picture clips the line where it leaves the axes. --%>
      <svg y="${Plot.TOP}" width="${Plot.WIDTH}" height="${Plot.BOTTOM - Plot.TOP}" viewBox="0 ${Plot.TOP} ${Plot.WIDTH} ${Plot.BOTTOM - Plot.TOP}"><polyline class="target" points="${plot.targetLine(plot.target())}"></polyline></svg>
    @endif
    @if(!plot.limits().isEmpty())
      <polyline class="target" points="${plot.limitLine()}"></polyline>
    @endif
    <g class="reference">
      <polyline points="${plot.referenceLine()}"></polyline>
      @for(Measurement rung : plot.worst())
        <path d="M${plot.x().at(rung.n())} ${plot.height(rung.referenceCount())}m-3.5-3.5h7v7h-7z"></path>
      @endfor
    </g>
    <g class="own">
      <polyline points="${plot.ownLine(plot.worst())}"></polyline>
      @for(Measurement rung : plot.worst())
        <circle cx="${plot.x().at(rung.n())}" cy="${plot.height(rung.count())}" r="3"></circle>
      @endfor
    </g>
  </svg>
  <ul class="key">
    <li><svg viewBox="0 0 28 10" aria-hidden="true" class="own"><polyline points="0,5 28,5"></polyline><circle cx="14" cy="5" r="3"></circle></svg>yours</li>
    <li><svg viewBox="0 0 28 10" aria-hidden="true" class="reference"><polyline points="0,5 28,5"></polyline><path d="M10.5 1.5h7v7h-7z"></path></svg>the reference</li>
    @if(plot.target() != null)
      <li><svg viewBox="0 0 28 10" aria-hidden="true"><polyline class="target" points="0,5 28,5"></polyline></svg>${Plot.key(plot.target())}</li>
    @endif
    @if(!plot.limits().isEmpty())
      <li><svg viewBox="0 0 28 10" aria-hidden="true"><polyline class="target" points="0,5 28,5"></polyline></svg>the limit ${plot.bounded().bound()}</li>
    @endif
    @if(plot.families().size() > 1)
      <li><svg viewBox="0 0 28 10" aria-hidden="true"><polyline class="other" points="0,5 28,5"></polyline></svg>yours on other inputs</li>
    @endif
  </ul>
  <table class="counts">
    <caption>× compares a count with the one above it</caption>
    <thead><tr>@for(String name : plot.sizeNames())<th scope="col">${name}</th>@endfor<th scope="col" colspan="2">yours</th><th scope="col" colspan="2">the reference</th></tr></thead>
    <tbody>
    @for(Plot.Row row : plot.rows())
      <tr>@for(long size : plot.sizes(row.rung().n()))<th scope="row">${Amounts.of(size)}</th>@endfor<td>${Amounts.of(row.rung().count())}</td><td class="own">${row.ownFactor()}</td><td>${Amounts.of(row.rung().referenceCount())}</td><td class="reference">${row.referenceFactor()}</td></tr>
    @endfor
    </tbody>
  </table>
</figure>
