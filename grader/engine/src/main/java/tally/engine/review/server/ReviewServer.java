package tally.engine.review.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tally.engine.io.IoErrorText;
import tally.engine.report.html.review.Viewpoint;
import tally.engine.review.Review;
import tally.engine.review.server.ReviewRoutes.Reply;
import tally.protocol.util.UsageException;

/**
 * Listens on 127.0.0.1. Every path begins with a random token, which keeps out other users of the
 * machine. A request that another site made through the browser is refused even with the token.
 */
public final class ReviewServer implements AutoCloseable {
  private static final int TOKEN_BYTES = 16;
  private static final int LARGEST_FORM = 1 << 20;
  private static final int THREADS = 4;

  /**
   * Any port, since a tunnel may have another. A rebound name of another site is not among these.
   */
  private static final Pattern OWN_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:;"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Cache-Control",
          "no-store");

  private final ReviewRoutes routes;
  private final Consumer<Throwable> faults;
  private final String root;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  /**
   * Starts to serve.
   *
   * @param port 0 for any that is free
   * @param faults is told of a bug of ours
   */
  public ReviewServer(Review review, Viewpoint start, int port, Consumer<Throwable> faults) {
    this.routes = new ReviewRoutes(review, start);
    this.faults = faults;
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
    // Without this, the end of each answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new UsageException(
          "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another --port.", e);
    }
    http.setExecutor(threads);
    http.createContext("/", this::serve);
    http.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + root);
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdown();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = replyTo(exchange);
      Headers headers = exchange.getResponseHeaders();
      HEADERS.forEach(headers::set);
      headers.set("Content-Type", reply.type() + "; charset=utf-8");
      reply.undo().ifPresent(number -> headers.set("Tally-Undo", String.valueOf(number)));
      byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
      boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status(), empty ? -1 : body.length);
      if (!empty) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Reply replyTo(HttpExchange exchange) throws IOException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    if (!hasToken(path) || !isOwn(exchange.getRequestHeaders())) {
      return Reply.plain(403, "Open the address that tally review printed.");
    }
    String page = path.substring(root.length());
    try {
      Form query = Form.parse(exchange.getRequestURI().getRawQuery());
      if (List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        return routes.get(page, query);
      }
      if (!exchange.getRequestMethod().equals("POST") || !page.equals("view")) {
        return Reply.plain(405, "That cannot be done here.");
      }
      byte[] form = exchange.getRequestBody().readNBytes(LARGEST_FORM + 1);
      return form.length > LARGEST_FORM
          ? Reply.plain(413, "That is too long to save.")
          : routes.post(query, Form.parse(new String(form, StandardCharsets.UTF_8)));
    } catch (UsageException refusal) {
      return Reply.plain(409, String.valueOf(refusal.getMessage()));
    } catch (UncheckedIOException e) {
      String cause = IoErrorText.of(Objects.requireNonNull(e.getCause()));
      return Reply.plain(503, e.getMessage() + ": " + cause + ".");
    } catch (RuntimeException bug) {
      faults.accept(bug);
      return Reply.plain(500, "A fault in Tally itself. Its terminal has the details.");
    }
  }

  private boolean hasToken(String path) {
    String given = path.substring(0, Math.min(path.length(), root.length()));
    return MessageDigest.isEqual(
        given.getBytes(StandardCharsets.UTF_8), root.getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isOwn(Headers headers) {
    String host = headers.getFirst("Host");
    String origin = headers.getFirst("Origin");
    return host != null
        && OWN_HOST.matcher(host).matches()
        && (origin == null || origin.equals("http://" + host));
  }
}
