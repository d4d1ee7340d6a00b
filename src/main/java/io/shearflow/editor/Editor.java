package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.ProblemException;
import io.shearflow.editor.text.Declined;
import io.shearflow.input.Examples;
import io.shearflow.model.Capacity;
import io.shearflow.report.WholeFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Serves the editor's page on the loopback address, until it is closed. */
public final class Editor implements AutoCloseable {
  private static final int WARM_UPS = 80;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Guard guard;
  private final Routes routes;
  private final Consumer<Throwable> faults;

  /**
   * A {@code port} of 0 takes any free one. {@code faults} is told of whatever is not the input's
   * fault.
   */
  public Editor(Workspace workspace, int port, Consumer<Throwable> faults) throws IOException {
    // Otherwise each reply waits some 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // A browser reads no refusal until it has sent its whole request, so the rest is thrown away.
    System.setProperty("sun.net.httpserver.drainAmount", String.valueOf(1L << 30));
    this.faults = faults;
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    guard = new Guard(server.getAddress().getPort());
    routes = new Routes(workspace);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  /**
   * Solves an example over and over while the browser starts, so that Java has compiled the code
   * before the first key.
   */
  public void warmUp() {
    threads.execute(
        () -> {
          try {
            String text = Examples.text(Examples.NAMES.get(0));
            for (int i = 0; i < WARM_UPS; i++) {
              Call call = new Call("tab=warm-up", (text + " ".repeat(i)).getBytes(UTF_8));
              routes.post("sketch", call);
              routes.post("solve", call);
            }
          } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
          } catch (IOException | RuntimeException | LinkageError fault) {
            faults.accept(fault);
          }
        });
  }

  /** With its token. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + guard.prefix;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = answer(exchange);
      boolean empty = reply.body().length == 0 || exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", reply.type());
      exchange.sendResponseHeaders(reply.status(), empty ? -1 : reply.body().length);
      if (!empty) exchange.getResponseBody().write(reply.body());
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    String name = guard.admit(exchange);
    if (name == null) {
      return Reply.text(403, "Open the whole address that 'shearflow edit' printed.");
    }
    String stated = exchange.getRequestHeaders().getFirst("Content-Length");
    byte[] body =
        stated != null && Double.parseDouble(stated) > Capacity.FILE_BYTES
            ? null
            : exchange.getRequestBody().readNBytes(Capacity.FILE_BYTES + 1);
    if (body == null || body.length > Capacity.FILE_BYTES) {
      return Reply.text(
          413, "That is larger than " + (Capacity.FILE_BYTES >> 20) + " MB, which is the limit.");
    }
    try {
      Call call = new Call(exchange.getRequestURI().getRawQuery(), body);
      return switch (exchange.getRequestMethod()) {
        case "GET", "HEAD" -> routes.get(name, call);
        case "POST" -> routes.post(name, call);
        default -> Reply.text(405, "Only GET and POST are served.");
      };
    } catch (Declined declined) {
      return Reply.text(422, String.valueOf(declined.getMessage()));
    } catch (ProblemException refused) {
      Diagnostic first = refused.errors().get(0);
      return Reply.text(422, "Line " + first.place().line() + ": " + first.message() + ".");
    } catch (CancellationException replaced) {
      return Reply.text(409, "A newer request took this one's place.");
    } catch (IOException failure) {
      return Reply.text(
          500,
          "The file cannot be read or written ("
              + WholeFiles.reason(failure)
              + "). Nothing on disk has changed; check the disk and the folder.");
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return Reply.text(503, "The editor is closing.");
    } catch (RuntimeException | Error fault) {
      faults.accept(fault);
      return Reply.text(500, "shearflow could not do that; the terminal says why.");
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
