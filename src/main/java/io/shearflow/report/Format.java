package io.shearflow.report;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that a report can be written in, each under its file extension. */
public enum Format {
  HTML,
  PDF,
  TEX,
  SVG,
  PNG;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** By a file's extension, or by an extension alone; null if it is none of these. */
  public static @Nullable Format of(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.extension().equals(extension)) return format;
    }
    return extension.equals("htm") ? HTML : null;
  }
}
