package io.shearflow.cli;

/** A command line that cannot be carried out. The message says how to mend it. */
final class Usage extends RuntimeException {
  private static final long serialVersionUID = 1;

  Usage(String message) {
    super(message, null, false, false);
  }
}
