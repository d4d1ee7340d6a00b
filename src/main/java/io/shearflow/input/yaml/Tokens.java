package io.shearflow.input.yaml;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.shearflow.api.Place;
import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Jackson's stream of YAML tokens, with what it would drop or refuse: scalars as typed, anchors on
 * scalars, whole tags, keys of any kind, and files over 3 MB. Bad syntax is thrown as a {@code
 * ProblemException}.
 */
final class Tokens extends YAMLParser {
  /**
   * SnakeYAML lacks JSON's escape for a slash. Two of Unicode's non-characters take it through the
   * scanner, so no column moves, and only double quotes make an escape of it.
   */
  private static final String SLASH = "\uFDD0\uFDD1";

  private boolean valueDue;

  Tokens(String text) {
    super(context(), 0, 0, anyLength(), null, new StringReader(hideSlashes(text)));
  }

  private static String hideSlashes(String text) {
    if (!text.contains("\\/")) return text;
    StringBuilder out = new StringBuilder(text);
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
      if (text.startsWith("/", i + 1)) out.replace(i, i + 2, SLASH);
    }
    return out.toString();
  }

  private static String textOf(ScalarEvent scalar) {
    boolean escapes = scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED;
    return scalar.getValue().replace(SLASH, escapes ? "/" : "\\/");
  }

  /** The text of the current key or value. */
  String scalar() {
    return textOf((ScalarEvent) _lastEvent);
  }

  /** Made afresh, since a program that uses the library may have changed Jackson's defaults. */
  private static IOContext context() {
    return new IOContext(
        StreamReadConstraints.builder().build(),
        StreamWriteConstraints.defaults(),
        ErrorReportConfiguration.defaults(),
        new BufferRecycler(),
        ContentReference.unknown(),
        true);
  }

  private static LoaderOptions anyLength() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return options;
  }

  /** Moves to the next item of a list or key of a mapping; false at the closing token. */
  boolean nextEntry() throws IOException {
    return !nextToken().isStructEnd();
  }

  /** Moves from the end of a key to its value. */
  void nextValueOfKey() throws IOException {
    valueDue = true;
    nextToken();
    valueDue = false;
  }

  /** Reads the end of a document, so that a fault there is met before the document is judged. */
  void endDocument() throws IOException {
    getEvent();
  }

  Place place() {
    JsonLocation start = currentTokenLocation();
    return new Place(start.getLineNr(), start.getColumnNr());
  }

  /** Where the current token starts, in code points. */
  int start() {
    return _lastEvent.getStartMark().getIndex();
  }

  int end() {
    return _lastEvent.getEndMark().getIndex();
  }

  /** Whether the collection that starts here is in brackets. */
  boolean isFlow() {
    return ((CollectionStartEvent) _lastEvent).isFlow();
  }

  @Nullable String anchor() {
    return ((NodeEvent) _lastEvent).getAnchor();
  }

  @Nullable String tag() {
    return _lastEvent instanceof ScalarEvent scalar
        ? scalar.getTag()
        : ((CollectionStartEvent) _lastEvent).getTag();
  }

  /**
   * Whether the scalar is empty or one of YAML's nulls. A key in braces with no colon, as in
   * "{buckling}", also has an empty value, but its writer meant something by it.
   */
  boolean isNull() {
    ScalarEvent scalar = (ScalarEvent) _lastEvent;
    if (!scalar.isPlain()) return scalar.getValue().isEmpty();
    Mark at = scalar.getStartMark();
    return switch (scalar.getValue()) {
      case "~", "null", "Null", "NULL" -> true;
      case "" -> at.getPointer() > 0 && at.getBuffer()[at.getPointer() - 1] == ':';
      default -> false;
    };
  }

  @Override
  protected Event getEvent() throws IOException {
    Event event;
    try {
      event = super.getEvent();
    } catch (YAMLException | IllegalArgumentException fault) {
      throw Syntax.explain(fault);
    }
    // Jackson takes only a scalar as a key. After a name it takes anything, so feign one.
    if (valueDue || event instanceof CollectionStartEvent || event.is(Event.ID.Alias)) {
      _currToken = JsonToken.FIELD_NAME;
    }
    return event;
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }
}
