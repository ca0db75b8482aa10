@import tally.engine.report.summary.ScoreFormat
@param tally.engine.model.StaffComment comment
${comment.text()}@if(comment.points() != null) <b class="tag ${comment.points().signum() < 0 ? "bad" : "good"}">${ScoreFormat.signed(comment.points())}</b>@endif