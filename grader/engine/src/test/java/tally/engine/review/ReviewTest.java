package tally.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.review.SampleMarking.HEADER;
import static tally.engine.review.SampleMarking.work;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.assignment.OverridesEditor;
import tally.engine.report.html.review.ReviewPages;
import tally.engine.report.html.review.Viewpoint;
import tally.engine.store.Correction;
import tally.engine.store.Shard;
import tally.protocol.source.Location;

class ReviewTest {
  private static final Marker.Remark SLOW = new Marker.Remark("karatsuba", "1", "", "Slow");
  private static final Location LINE = new Location("Karatsuba.java", 3);

  @TempDir Path folder;
  private SampleMarking lab;
  private Review review;

  @BeforeEach
  void open() {
    lab = new SampleMarking(folder);
    review = lab.open();
  }

  private Work now(String member) {
    return work(review.current().marked(), member);
  }

  private BigDecimal grade(String member) {
    Work work = now(member);
    return work.results().get(work.ids().indexOf(member)).finalGrade().score();
  }

  private OptionalInt score(String member, int only, String about, String typed, String was) {
    return review.save(
        marked ->
            Marker.score(work(marked, member), work(marked, member).ids(only), about, typed, was));
  }

  @Test
  void eachDecisionIsARowAndCanBeUndone() {
    review.save(marked -> Marker.add(List.of("ada"), SLOW, LINE));
    score("ada", -1, "style", "3", "");
    int last = score("ada", -1, "style", "4,5", "3").orElseThrow();

    assertThat(lab.file)
        .hasContent(HEADER + "ada,karatsuba,,-1,Slow,Karatsuba.java,3\nada,style,4.5,,,,\n");
    assertThat(grade("ada")).isEqualTo("8.5");
    assertThat(now("ada").isLeftToMark()).isFalse();
    review.undo(last);
    assertThat(grade("ada")).isEqualTo("7.0");
    score("ada", -1, "style", "", "3");
    assertThat(now("ada").isLeftToMark()).isTrue();
    assertThat(now("ed").isLeftToMark()).isFalse();
  }

  @Test
  void refusesWhatGradeWouldAndWhatAStaleTabAsks() {
    score("ada", -1, "style", "3", "");

    assertThatThrownBy(() -> score("ada", -1, "style", "6", "3"))
        .hasMessageContaining("above the 5 points");
    assertThatThrownBy(() -> score("ada", -1, "style", "x", "3"))
        .hasMessageContaining("not a number");
    assertThatThrownBy(() -> score("ada", -1, "style", "2", ""))
        .hasMessageContaining("changed elsewhere");
    assertThat(lab.file).hasContent(HEADER + "ada,style,3,,,,\n");
  }

  @Test
  void aGroupIsMarkedOnceAndAMemberAlone() throws IOException {
    score("cy", -1, "style", "4", "");
    assertThat(now("di").decisions())
        .singleElement()
        .extracting(Work.Decision::students)
        .isEqualTo(List.of("cy", "di"));
    score("di", 1, "style", "2", "4");
    assertThat(List.of(grade("cy"), grade("di"))).map(BigDecimal::intValue).containsExactly(14, 12);

    Files.writeString(lab.file, HEADER + "Team 3,style,1\n");
    assertThatThrownBy(() -> score("di", 1, "style", "2", "1")).hasMessageContaining("whole group");
    score("di", -1, "style", "5", "1");
    assertThat(lab.file).hasContent(HEADER + "Team 3,style,5,,,,\n");
  }

  @Test
  void aRemarkGoesToACauseOnceAndIsChangedForAll() {
    Function<MarkedClass, List<OverridesEditor.Change>> toAll =
        marked ->
            Marker.addToAll(marked, marked.causes("karatsuba", Shard.WHOLE).get(0), SLOW, true);
    review.save(marked -> Marker.add(List.of("ben"), SLOW, null));
    review.save(toAll);
    assertThat(review.save(toAll)).isEmpty();

    Marker.Remark item = new Marker.Remark("karatsuba", "", "four", "");
    review.save(
        marked -> Marker.edit(Marker.alike(marked, work(marked, "ada").decisions().get(0)), item));
    assertThat(lab.file)
        .hasContent(HEADER + "ben,karatsuba,,four,,,\nada,karatsuba,,four,,Karatsuba.java,3\n");
    assertThat(List.of(grade("ada"), grade("ben"), grade("cy")))
        .map(BigDecimal::intValue)
        .containsExactly(3, 3, 10);
  }

  @Test
  void aSettledNoteNeedsNobodyAndIsNoComment() {
    String note = now("ada").notes().get(0).id();
    review.save(marked -> Marker.settle(marked.works(Shard.WHOLE), note));

    assertThat(lab.file).hasContent(HEADER + "ada,settled,,," + SampleMarking.NOTE + ",,\n");
    assertThat(now("ada").notes()).isEmpty();
    assertThat(now("ada").result().attention()).doesNotContain(SampleMarking.NOTE);
    assertThat(now("ada").result().finalGrade().comments()).isEmpty();
  }

  @Test
  void aCommentOnWorkThatChangesIsDoubtedUntilItIsKept() {
    review.save(marked -> Marker.add(List.of("ada"), SLOW, LINE));
    for (String code : List.of("a\nb\nc\n", "a\nb\nlonger\n")) {
      lab.grade(List.of(), SampleMarking.withCode(karatsuba(4), code));
      Work.OpenNote doubt = now("ada").notes().get(1);
      assertThat(doubt.text()).contains("Karatsuba.java:3", "the work has changed");
      review.save(marked -> Marker.settle(marked.works(Shard.WHOLE), doubt.id()));
      assertThat(now("ada").notes()).hasSize(1);
    }
  }

  @Test
  void takesInASpreadsheetsEditsAndOffersBackWhatItOverwrote() throws IOException {
    Files.writeString(lab.file, HEADER + "ada,style,3\nben,total,,-3,Wrong\n");
    String openInTheSpreadsheet = Files.readString(lab.file);
    score("ada", -1, "style", "4", "3");
    review.save(marked -> Marker.remove(work(marked, "ben").decisions().get(0)));
    review.save(marked -> Marker.add(List.of("ben"), SLOW, LINE));

    Files.writeString(lab.file, (openInTheSpreadsheet + "cy,style,2\n").replace(',', ';'));
    assertThat(review.current().lost()).isEqualTo(3);
    review.settleLost(true);
    assertThat(List.of(grade("ada"), grade("ben"), grade("cy")))
        .map(BigDecimal::intValue)
        .containsExactly(9, 4, 12);

    Files.writeString(lab.file, Files.readString(lab.file).replace("Slow", "Too slow"));
    assertThat(review.current().lost()).isZero();
  }

  @Test
  void aBrokenFileIsLeftAloneUntilItIsMended() throws IOException {
    Files.writeString(lab.file, HEADER + "nobody,style,3\n");

    assertThat(review.current().problem()).contains("line 2", "no student");
    assertThatThrownBy(() -> score("ada", -1, "style", "4", "")).hasMessageContaining("line 2");
    assertThat(lab.file).hasContent(HEADER + "nobody,style,3\n");
    Files.writeString(lab.file, HEADER);
    assertThat(review.current().problem()).isNull();
  }

  @Test
  void twoReviewsOfOneFileLoseNothing() {
    List<Review> both = List.of(review, lab.open());
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            i ->
                both.get(i % 2)
                    .save(
                        marked ->
                            Marker.add(
                                List.of("ben"),
                                new Marker.Remark("total", "", "", "No. " + i),
                                null)));

    assertThat(now("ben").decisions()).hasSize(40);
    assertThat(review.current().lost()).isZero();
  }

  @Test
  void showsOtherMarkersRowsAndNeverItsOwnOldOnes() throws IOException {
    Correction bobs =
        Correction.of("ben", "style", "").withScore(BigDecimal.ONE).withSource("bob.csv");
    Correction removedSince =
        Correction.of("ada", "style", "").withScore(BigDecimal.ONE).withSource("ann.csv");
    lab.grade(List.of(bobs, removedSince), karatsuba(4));
    review = lab.open();

    assertThat(List.of(grade("ada"), grade("ben"))).map(BigDecimal::intValue).containsExactly(5, 6);
    assertThatThrownBy(() -> score("ben", -1, "style", "2", "1"))
        .hasMessageContaining("decided in bob.csv");
    review = lab.open(Files.writeString(folder.resolve("bob.csv"), HEADER + "ben,style,5\n"));
    assertThat(grade("ben")).isEqualTo("10.0");
    assertThat(now("ben").decisions()).singleElement().matches(it -> !it.mine());
  }

  @Test
  void opensWhatTheFirstReleaseSavedAndAppliesItsRowsOnce() throws IOException {
    Path released =
        Path.of(System.getProperty("tally.root"), "grader/cli/src/test/resources/released");
    Path own = Files.copy(released.resolve("corrections.csv"), folder.resolve("renamed.csv"));
    for (Path file : List.of(own, lab.file)) {
      Review old = new Review(released.resolve("overridden"), List.of(file), lab.warnings::add);
      MarkedClass marked = old.current().marked();

      assertThat(marked.isOnThePages()).isTrue();
      assertThat(marked.works(Shard.WHOLE).stream().flatMap(it -> it.decisions().stream()))
          .singleElement()
          .matches(it -> it.mine() == file.equals(own));
      assertThat(ReviewPages.causes(old.current(), new Viewpoint(Shard.WHOLE, false)))
          .contains("Fails");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void thePartsHoldEveryoneOnce(int parts) {
    MarkedClass marked = review.current().marked();

    assertThat(
            IntStream.rangeClosed(1, parts)
                .boxed()
                .flatMap(i -> marked.works(new Shard(i, parts)).stream()))
        .containsExactlyElementsOf(marked.works(Shard.WHOLE))
        .hasSize(4);
  }
}
