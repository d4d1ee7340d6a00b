package io.shearflow.report;

import java.io.File;
import java.util.Map;

/**
 * Where a problem came from, so that its report can be made again.
 *
 * @param file the name alone, so that the report does not depend on where it lies
 */
public record Origin(String file, String text, Map<String, String> overrides) {
  public static Origin of(String path, String text, Map<String, String> overrides) {
    return new Origin(new File(path).getName(), text, overrides);
  }

  /** The name without its extension. */
  public String stem() {
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }
}
