@import tally.engine.report.summary.FailureGroup
@import tally.engine.report.summary.Wording
@param FailureGroup cause
${cause.label()}@if(!cause.tests().isEmpty()) <small>${Wording.some(cause.tests(), 2)}${cause.hidden() ? " (hidden)" : ""}</small>@endif