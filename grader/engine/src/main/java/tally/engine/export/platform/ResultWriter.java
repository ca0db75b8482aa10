package tally.engine.export.platform;

import java.util.List;
import tally.engine.model.SubmissionResult;

/** One platform's way to say how a submission did. */
interface ResultWriter {
  /** The result is unfiltered. */
  String result(SubmissionResult result);

  String failure(String message, List<String> exerciseIds);
}
