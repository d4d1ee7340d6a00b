package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shearflow.report.data.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;

/** The answer to a request. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Reply(int status, String type, byte[] body) {
  static Reply json(JsonWriter.Part<JsonWriter> fields) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text);
    out.root(out, fields);
    return new Reply(200, "application/json", text.toString().getBytes(UTF_8));
  }

  static Reply text(int status, String words) {
    return new Reply(status, "text/plain; charset=utf-8", words.getBytes(UTF_8));
  }
}
