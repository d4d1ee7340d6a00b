package io.shearflow.units;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 24;

  private Spelling() {}

  /** The nearest name, if it is near enough to be a slip; otherwise null. */
  public static @Nullable String nearest(String typed, Collection<String> names) {
    String best = null;
    int least = typed.length() < 3 ? 1 : Math.min(4, typed.length() / 3 + 1);
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) >= least) continue;
      int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    return best;
  }

  /** The mend for an unknown name: the nearest one, or the choices. */
  public static String advice(String typed, Collection<String> names) {
    String nearest = nearest(typed, names);
    if (nearest != null) return "did you mean '" + nearest + "'?";
    if (names.isEmpty()) return "none is defined, so define it first";
    return "use one of: "
        + String.join(", ", names.stream().limit(MOST_LISTED).toList())
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Edit distance in which a swap of neighbours counts once. */
  private static int distance(String a, String b) {
    if (a.length() > 100) return a.length();
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
