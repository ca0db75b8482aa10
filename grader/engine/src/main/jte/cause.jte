@import tally.engine.report.summary.FailureGroup
@param FailureGroup cause
${cause.label()}@if(!cause.tests().isEmpty()) <small>fails ${cause.someTests(2)}${cause.hidden() ? " (hidden)" : ""}</small>@endif