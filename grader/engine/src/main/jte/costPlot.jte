@import tally.protocol.job.Survey
@import tally.protocol.util.Amounts
@param CostPlot plot
<figure>
  <svg viewBox="0 0 ${Plot.WIDTH} ${Plot.HEIGHT}" role="img" aria-label="Log-log plot of ${plot.unit()} against n">
    @for(LogAxis.Tick tick : plot.y().decadeTicks())
      <path class="rule" d="M${Plot.LEFT} ${tick.at()}H${Plot.RIGHT}"></path><text x="${Plot.LEFT - 6}" y="${tick.at()}" dy="4" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(LogAxis.Tick tick : plot.sizeTicks())
      <path class="rule" d="M${tick.at()} ${Plot.TOP}V${Plot.BOTTOM + 4}"></path><text x="${tick.at()}" y="${Plot.BOTTOM + 17}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <text x="${(Plot.LEFT + Plot.RIGHT) / 2}" y="${Plot.HEIGHT - 4}" text-anchor="middle">${plot.unit()} against input size n</text>
    @for(CostPlot.Line line : plot.lines())
      <g class="${line.tone()}">
        <polyline points="${plot.points(line)}"></polyline>
        @for(Survey.Point point : line.curve().points())
          <circle cx="${plot.x().at(point.n())}" cy="${plot.height(point)}" r="3"><title>${Amounts.exact(point.count())} ${plot.unit()} at n = ${Amounts.exact(point.n())}</title></circle>
        @endfor
      </g>
    @endfor
  </svg>
  <ul class="key">
    @for(CostPlot.Line line : plot.lines())
      <li><svg viewBox="0 0 28 10" aria-hidden="true" class="${line.tone()}"><polyline points="0,5 28,5"></polyline></svg>${line.label()}</li>
    @endfor
  </ul>
</figure>
