@import tally.protocol.outcome.CountsOverBound
@import tally.protocol.util.Amounts
@param Plot plot
@param RatioPlot ratio
<figure class="plot ratio">
  <figcaption>${ratio.summary()}</figcaption>
  <svg viewBox="0 0 ${Plot.WIDTH} ${RatioPlot.HEIGHT}" role="img" aria-label="Plot of ${plot.metric()} divided by ${ratio.counts().bound()}, against ${plot.sizeNames().get(0)}.">
    @for(LogAxis.Tick tick : ratio.ticks())
      <path class="rule" d="M${Plot.LEFT} ${tick.at()}H${Plot.RIGHT}"></path><text x="${Plot.LEFT - 6}" y="${tick.at()}" dy="4" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(LogAxis.Tick tick : plot.sizeTicks())
      <path class="rule" d="M${tick.at()} ${Plot.TOP}V${RatioPlot.BOTTOM + 4}"></path><text x="${tick.at()}" y="${RatioPlot.BOTTOM + 17}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <text x="${(Plot.LEFT + Plot.RIGHT) / 2}" y="${RatioPlot.HEIGHT - 4}" text-anchor="middle">${plot.metric()} ÷ ${ratio.counts().bound()} against input size ${plot.sizeNames().get(0)}</text>
    <g class="own">
      <polyline points="${ratio.line()}"></polyline>
      @for(CountsOverBound.Point point : ratio.counts().points())
        <circle cx="${ratio.x().at(point.n())}" cy="${ratio.height(point)}" r="3"></circle>
      @endfor
    </g>
  </svg>
  <table class="counts">
    <thead><tr>@for(String name : plot.sizeNames())<th scope="col">${name}</th>@endfor<th scope="col">${plot.metric()} ÷ ${ratio.counts().bound()}</th><th scope="col">inputs averaged</th></tr></thead>
    <tbody>
    @for(CountsOverBound.Point point : ratio.rows())
      <tr>@for(long size : plot.sizes(point.n()))<th scope="row">${Amounts.of(size)}</th>@endfor<td>${ratio.shown(point)}</td><td>${point.runs()}</td></tr>
    @endfor
    </tbody>
  </table>
</figure>
