package io.shearflow.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything found for one problem: a section with its load cases, or a shaft.
 *
 * @param worstCase the name of the case with the least margin, or with the highest von Mises stress
 *     when no limit is set
 */
public record Result(
    @Nullable String title,
    List<Diagnostic> warnings,
    @Nullable SectionResult section,
    List<CaseResult> cases,
    @Nullable String worstCase,
    @Nullable ShaftResult shaft) {
  public Result {
    warnings = List.copyOf(warnings);
    cases = List.copyOf(cases);
  }

  /** The verdict of the worst case or of the shaft; null when there is neither. */
  public @Nullable Verdict verdict() {
    if (shaft != null) return shaft.verdict();
    for (CaseResult each : cases) {
      if (each.name().equals(worstCase)) return each.verdict();
    }
    return null;
  }

  /** False when any limit is exceeded. */
  public boolean meetsLimits() {
    Verdict verdict = verdict();
    return verdict == null || verdict.met();
  }
}
