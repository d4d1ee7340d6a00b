package io.shearflow.figures.thin;

import io.shearflow.section.thin.FlowField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A part of a wall along which the flow keeps its direction, between two shares of the wall's
 * length.
 *
 * @param holdsPeak whether the wall's largest flow is in it
 */
record FlowStretch(double from, double to, double peak, boolean holdsPeak) {
  private static final int STEPS = 60;

  static List<FlowStretch> of(WallTraces.Trace trace, FlowField field) {
    List<FlowStretch> found = new ArrayList<>();
    double from = 0;
    double peak = 0;
    for (int i = 0; i <= STEPS; i++) {
      WallTraces.Sample sample = trace.along((double) i / STEPS);
      double q = field.flow(sample.edge(), sample.u());
      if (q * peak < 0) {
        found.add(new FlowStretch(from, (i - 0.5) / STEPS, peak, false));
        from = (i - 0.5) / STEPS;
        peak = 0;
      }
      if (Math.abs(q) > Math.abs(peak)) peak = q;
    }
    if (peak != 0) found.add(new FlowStretch(from, 1, peak, false));
    FlowStretch largest =
        found.stream().max(Comparator.comparingDouble(each -> Math.abs(each.peak))).orElse(null);
    return found.stream()
        .map(each -> new FlowStretch(each.from, each.to, each.peak, each.equals(largest)))
        .toList();
  }

  /** Where a wall's largest flow is written: beside its own arrow. */
  static double labelled(WallTraces.Trace trace, FlowField field) {
    return of(trace, field).stream()
        .filter(FlowStretch::holdsPeak)
        .mapToDouble(each -> (each.from + each.to) / 2)
        .findFirst()
        .orElse(0.5);
  }
}
