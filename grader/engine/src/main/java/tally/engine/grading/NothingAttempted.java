package tally.engine.grading;

import java.util.ArrayList;
import java.util.List;
import tally.engine.course.Course;
import tally.engine.javasource.MainMethods;
import tally.engine.model.Submission;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/** Explains why no exercise could be inferred, with whatever clues the work gives. */
record NothingAttempted(List<Submission> submissions, Course course) {
  private static final int MOST_CLUES = 8;

  UsageException asUsageException() {
    List<String> wanted = new ArrayList<>();
    course.ids().forEach(id -> wanted.addAll(course.classesOf(id)));
    List<String> clues = new ArrayList<>();
    for (Submission submission : submissions) {
      String who = submissions.size() > 1 ? submission.id() + ": " : "";
      submission.attention().forEach(cause -> clues.add(who + cause));
      if (clues.size() < MOST_CLUES) {
        submission.files().stream()
            .flatMap(file -> file.types().stream())
            .limit(MOST_CLUES)
            .forEach(type -> clues.add(who + "Found " + type + "." + suggestion(type, wanted)));
      }
    }
    StringBuilder message = new StringBuilder("Found no class that an exercise asks for.");
    clues.stream().limit(MOST_CLUES).forEach(clue -> message.append("\n  ").append(clue));
    if (course.ids().stream().anyMatch(course::isProgram)
        && submissions.stream().flatMap(it -> it.files().stream()).anyMatch(MainMethods::isIn)) {
      message.append(
          "\nA program is recognised when its class or its folder is named after the exercise.");
    }
    message.append("\ntally list shows the exercises. --exercise ID grades one all the same.");
    return new UsageException(message.toString());
  }

  private static String suggestion(String type, List<String> wanted) {
    return Spelling.closest(type, wanted).map(name -> " Should it be " + name + "?").orElse("");
  }
}
