package io.shearflow.editor.text;

/** Something that the editor will not do. The message says why, and what to do instead. */
public final class Declined extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Declined(String message) {
    super(message, null, false, false);
  }
}
