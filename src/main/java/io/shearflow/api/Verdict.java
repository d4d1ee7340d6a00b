package io.shearflow.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a load case or a shaft stands against the limits. With no limits there are no checks. */
public record Verdict(List<Check> checks) {
  /** A design sized to its limit must not fail by round-off. */
  private static final double ROUND_OFF = 1e-9;

  public Verdict {
    checks = List.copyOf(checks);
  }

  /** One limit, under its key in the file. {@code allowed} includes the safety factor. */
  public record Check(String name, double allowed, double actual) {
    public double utilisation() {
      return actual / allowed;
    }

    /** Allowed over actual, less one; null when nothing acts. */
    public @Nullable Double margin() {
      return actual == 0 ? null : allowed / actual - 1;
    }

    public boolean met() {
      return utilisation() <= 1 + ROUND_OFF;
    }
  }

  /** The limit that is nearest to being passed, or furthest past; null when nothing acts on any. */
  public @Nullable Check governing() {
    Check worst = null;
    for (Check check : checks) {
      if (check.actual() > 0 && (worst == null || check.utilisation() > worst.utilisation())) {
        worst = check;
      }
    }
    return worst;
  }

  public @Nullable Double margin() {
    Check worst = governing();
    return worst == null ? null : worst.margin();
  }

  public double utilisation() {
    Check worst = governing();
    return worst == null ? 0 : worst.utilisation();
  }

  public boolean met() {
    return utilisation() <= 1 + ROUND_OFF;
  }
}
