package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps out every request but those of the page that this run opened. */
final class Guard {
  /** The page runs no script and loads no file but its own, and no other page can frame it. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Every address starts with it. */
  final String prefix;

  private final Set<String> hosts;

  Guard(int port) {
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    prefix = "/" + HexFormat.of().formatHex(token) + "/";
    String suffix = port == 80 ? "" : ":" + port;
    hosts = Set.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  /** What the request asks for, after its token; null if it is refused. */
  @Nullable String admit(HttpExchange exchange) {
    Headers reply = exchange.getResponseHeaders();
    reply.set("Content-Security-Policy", POLICY);
    reply.set("Referrer-Policy", "same-origin");
    reply.set("X-Content-Type-Options", "nosniff");
    reply.set("Cross-Origin-Resource-Policy", "same-origin");
    reply.set("Cache-Control", "no-store");
    // Another site can point its own name at this address, so the Host is checked as well as the
    // Origin.
    List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0))) return null;
    for (String origin : exchange.getRequestHeaders().getOrDefault("Origin", List.of())) {
      if (!origin.equals("http://" + host.get(0))) return null;
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    boolean known =
        path.length() >= prefix.length()
            && MessageDigest.isEqual(
                path.substring(0, prefix.length()).getBytes(UTF_8), prefix.getBytes(UTF_8));
    return known ? path.substring(prefix.length()) : null;
  }
}
