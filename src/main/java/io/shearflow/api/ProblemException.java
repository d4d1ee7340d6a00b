package io.shearflow.api;

import java.util.List;
import java.util.StringJoiner;

/** Bad input: everything found wrong with a problem, each with its place and its mend. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> errors;
  private final transient List<Point> points;
  private final String file;

  /** With an empty name for the file, the message gives no places. */
  public ProblemException(String file, List<Diagnostic> errors) {
    this(file, errors, List.of());
  }

  public ProblemException(String file, List<Diagnostic> errors, List<Point> points) {
    // No stack trace: the fault is in the input, and sizing throws thousands of these.
    super(null, null, false, false);
    this.file = file;
    this.errors = List.copyOf(errors);
    this.points = List.copyOf(points);
  }

  public ProblemException(List<Diagnostic> errors) {
    this("input", errors);
  }

  public ProblemException(Place place, String message) {
    this(List.of(Diagnostic.error(place, message)));
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  /** Where a drawing has its gaps, stray lines or crossings, in metres; otherwise empty. */
  public List<Point> points() {
    return points;
  }

  @Override
  public String getMessage() {
    StringJoiner lines = new StringJoiner("\n");
    for (Diagnostic error : errors) {
      lines.add(file.isEmpty() ? error.message() : error.describe(file));
    }
    return lines.toString();
  }
}
