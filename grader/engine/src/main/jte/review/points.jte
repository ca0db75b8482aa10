@import tally.engine.report.summary.ScoreFormat
@param java.math.BigDecimal points
@if(points != null)<b class="tag ${points.signum() < 0 ? "bad" : "good"}">${ScoreFormat.signed(points).replace('-', '−')}</b>@endif
