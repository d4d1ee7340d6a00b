package io.shearflow.design;

import static java.util.Objects.requireNonNull;

import io.shearflow.analysis.Fillet;
import io.shearflow.analysis.Setting;
import io.shearflow.analysis.SolvedSection;
import io.shearflow.analysis.SolvedShaft;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.Result;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Member;
import io.shearflow.model.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A solved problem: its result, with the solver's own steps for a report to show. It has a section
 * or a shaft.
 */
public record Solution(
    Problem problem,
    Result result,
    @Nullable SolvedSection section,
    List<LoadCase> loads,
    @Nullable SolvedShaft shaft,
    List<Fillet> fillets) {
  /** More warnings of one kind than this are counted, not listed. */
  private static final int MOST_OF_A_KIND = 10;

  public static Solution of(Problem problem) {
    return of(problem, Setting.Scope.ALL);
  }

  /**
   * For a search or a sweep: a section's properties beyond {@code least} are found only if a load
   * needs them, and the allowable torque not at all.
   */
  static Solution of(Problem problem, Setting.Scope least) {
    List<Diagnostic> warnings = new ArrayList<>(problem.warnings());
    Member member = problem.member();
    return member != null
        ? new MemberSolver(problem, member, least, warnings).solve()
        : ShaftSolver.solve(problem, requireNonNull(problem.shaft()), warnings);
  }

  /** The index of the worst case, or −1 when there are no cases. */
  public int worstCase() {
    for (int i = 0; i < result.cases().size(); i++) {
      if (result.cases().get(i).name().equals(result.worstCase())) return i;
    }
    return -1;
  }

  static List<Diagnostic> condensed(List<Diagnostic> warnings) {
    if (warnings.size() < 2) return warnings;
    Set<String> seen = new HashSet<>();
    Map<String, List<Diagnostic>> kinds = new LinkedHashMap<>();
    for (Diagnostic warning : warnings) {
      if (seen.add(warning.describe(""))) {
        kinds.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(warning);
      }
    }
    List<Diagnostic> kept = new ArrayList<>();
    for (List<Diagnostic> kind : kinds.values()) {
      kept.addAll(kind.subList(0, Math.min(kind.size(), MOST_OF_A_KIND)));
      if (kind.size() > MOST_OF_A_KIND) {
        kept.add(
            new Diagnostic(
                kind.get(0).code(),
                "and " + (kind.size() - MOST_OF_A_KIND) + " more of this kind, from here on",
                kind.get(MOST_OF_A_KIND).place()));
      }
    }
    return kept;
  }
}
