package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shearflow.api.Point;
import io.shearflow.editor.text.Declined;
import io.shearflow.model.Capacity;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request: a form in its query, and a text or a file as its body. */
final class Call {
  private final Map<String, String> form = new HashMap<>();
  final byte[] body;

  Call(@Nullable String query, byte[] body) {
    this.body = body;
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      form.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
  }

  String text() {
    return new String(body, UTF_8);
  }

  boolean has(String name) {
    return form.containsKey(name);
  }

  String get(String name) {
    return form.getOrDefault(name, "");
  }

  double[] numbers(String name, int count) {
    try {
      double[] numbers =
          Arrays.stream(get(name).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (numbers.length == count
          && Arrays.stream(numbers).allMatch(each -> Math.abs(each) <= Capacity.MAGNITUDE)) {
        return numbers;
      }
    } catch (NumberFormatException notANumber) {
      throw wrong(name);
    }
    throw wrong(name);
  }

  Point point(String name) {
    double[] numbers = numbers(name, 2);
    return new Point(numbers[0], numbers[1]);
  }

  /** From 0 to {@code most}. */
  int index(String name, int most) {
    double number = numbers(name, 1)[0];
    if (number < 0 || number > most) throw wrong(name);
    return (int) number;
  }

  static Declined wrong(String name) {
    return new Declined(
        "The request's '" + name + "' is missing or out of range. Reload the page.");
  }
}
