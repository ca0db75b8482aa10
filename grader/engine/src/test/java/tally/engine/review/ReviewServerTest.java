package tally.engine.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.report.SampleReports;
import tally.engine.report.html.review.Viewpoint;
import tally.engine.review.server.ReviewServer;
import tally.engine.store.Shard;
import tally.protocol.util.UsageException;

class ReviewServerTest {
  @TempDir Path folder;
  private final List<Throwable> faults = new ArrayList<>();
  private SampleMarking lab;
  private Review review;
  private ReviewServer server;
  private String ada;

  @BeforeEach
  void start() {
    lab = new SampleMarking(folder);
    String code =
        "package lovelace;\n/** @author A. L. King */\nclass K { int ada; } // by ADA Lovelace <b>\n";
    lab.grade(List.of(), SampleMarking.withCode(SampleReports.karatsuba(4), code));
    review = lab.open();
    ada = SampleMarking.work(review.current().marked(), "ada").key();
    server = new ReviewServer(review, new Viewpoint(Shard.WHOLE, false), 0, faults::add);
  }

  @AfterEach
  void stop() {
    server.close();
    assertThat(faults).isEmpty();
  }

  /** Over a socket, since the JDK's client will not send a Host of our choosing. */
  private String send(String path, String headers, String form) throws IOException {
    URI address = server.address();
    String request =
        "%s %s HTTP/1.1\r\n%s\r\nContent-Length: %d\r\nConnection: close\r\n\r\n%s"
            .formatted(
                form.isEmpty() ? "GET" : "POST",
                path.replace("/TOKEN/", address.getPath()),
                headers.replace("~", "\r\n"),
                form.length(),
                form);
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /TOKEN/view | Host: 127.0.0.1:1~Origin: http://127.0.0.1:1    | 200
          /TOKEN/view | Host: localhost:8000                            | 200
          /view       | Host: 127.0.0.1:1                               | 403
          /           | Host: 127.0.0.1:1                               | 403
          /0123456789abcdef0123456789abcdef/view | Host: 127.0.0.1:1    | 403
          /TOKEN/view | Host: 127.0.0.1.example.org                     | 403
          /TOKEN/view | Host: 127.0.0.1:1~Origin: https://example.org   | 403
          /TOKEN/view | Host: 127.0.0.1:1~Origin: http://127.0.0.1:2    | 403
          /TOKEN/view | Host: 127.0.0.1:1~Origin: null                  | 403
          """)
  void answersOnlyItsOwnPageWithTheToken(String path, String headers, int status)
      throws IOException {
    String read = send(path, headers, "");
    String written = send(path, headers, "do=score&about=style&score=4&work=" + ada);

    assertThat(List.of(read, written)).allMatch(it -> it.startsWith("HTTP/1.1 " + status));
    assertThat(read.contains("Lovelace")).isEqualTo(status == 200);
    assertThat(Files.readString(lab.file).contains("ada,style,4")).isEqualTo(status == 200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "do=%zz",
        "do=x&work=ADA",
        "do=add&work=nobody",
        "do=undo&change=9",
        "do=remove&work=ADA",
        "do=add-to-all",
        "do=add&work=ADA&about=karatsuba",
        "do=add&work=ADA&about=karatsuba&item=none",
        "do=add&work=ADA&about=none&text=x",
        "do=add&work=ADA&about=total&text=x&file=old&line=1"
      })
  void aRequestThatMakesNoSenseChangesNothing(String form) throws IOException {
    assertThat(send("/TOKEN/view", "Host: 127.0.0.1", form.replace("ADA", ada)))
        .startsWith("HTTP/1.1 409");
    assertThat(lab.file).hasContent(SampleMarking.HEADER);
  }

  @Test
  void hidesNamesInAllButTheCodeItself() throws IOException {
    String work = send("/TOKEN/view?names=hidden&work=" + ada, "Host: 127.0.0.1", "");
    String causes = send("/TOKEN/view?names=hidden&causes", "Host: 127.0.0.1", "");

    assertThat(work + causes)
        .doesNotContainIgnoringCase("lovelace")
        .doesNotContain("King", "ADA", ">ben<", "Team 3");
    assertThat(work).contains("Student ", "Group ", " ada; }", "notes.zip", "&lt;b&gt;");
  }

  @Test
  void aPortInUseIsNamed() {
    int port = server.address().getPort();

    assertThatThrownBy(
            () -> new ReviewServer(review, new Viewpoint(Shard.WHOLE, false), port, faults::add))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("port " + port, "--port");
  }
}
