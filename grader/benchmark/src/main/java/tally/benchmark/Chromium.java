package tally.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium from the PATH, through the three WebDriver calls that a timing needs. */
final class Chromium implements AutoCloseable {
  private static final int MOST_TRIES = 100;

  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private final String session;

  Chromium(Path profile) throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    driver =
        new ProcessBuilder("chromedriver", "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--window-size=1440,900",
                "--user-data-dir=" + profile));
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted = Map.of("goog:chromeOptions", Map.of("args", flags));
    String sessions = "http://127.0.0.1:" + port + "/session";
    session =
        sessions
            + "/"
            + post(sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                .path("sessionId")
                .asText();
  }

  void open(String address) throws IOException, InterruptedException {
    post(session + "/url", Map.of("url", address));
  }

  /** Runs the body of an async function, and returns the number that it gives. */
  double run(String body) throws IOException, InterruptedException {
    String script = "return (async () => {" + body + "})()";
    return post(session + "/execute/sync", Map.of("script", script, "args", List.of())).asDouble();
  }

  private JsonNode post(String address, Map<String, ?> body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .POST(HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body)))
            .build();
    for (int tries = 1; ; tries++) {
      try {
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
          throw new IOException(response.body());
        }
        return json.readTree(response.body()).path("value");
      } catch (ConnectException notYetListening) {
        if (tries == MOST_TRIES) {
          throw notYetListening;
        }
        Thread.sleep(100);
      }
    }
  }

  @Override
  public void close() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
