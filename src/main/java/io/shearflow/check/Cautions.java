package io.shearflow.check;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.MaterialStress;
import io.shearflow.api.Place;
import io.shearflow.api.Verdict;
import io.shearflow.model.Limit;
import io.shearflow.model.Limits;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Warning;
import io.shearflow.section.SectionModel;
import io.shearflow.units.Digits;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The warnings that a result leaves its theory, whatever limits are set. */
public final class Cautions {
  private static final double THICK = 1.1;

  /** More warnings of one kind than this are counted, not listed. */
  private static final int MOST_OF_A_KIND = 10;

  private final UnitSystem units;
  private final List<Diagnostic> warnings;

  /** Adds to {@code warnings}. */
  public Cautions(UnitSystem units, List<Diagnostic> warnings) {
    this.units = units;
    this.warnings = warnings;
  }

  public void ofBuckling(CaseResult.@Nullable Instability first, Place place) {
    if (first == null || first.factor() >= 1 - 1e-9) return;
    warnings.add(
        Warning.BUCKLING.of(
            first.part()
                + (first.lowerBound() ? " may buckle from " : " buckles at ")
                + Digits.of(first.factor(), 3)
                + " times these loads, past which these results do not hold; "
                + (first.mode() == CaseResult.BucklingMode.MEMBER
                    ? "shorten, brace or stiffen it"
                    : "thicken or stiffen it"),
            place));
  }

  public void ofBeamColumn(double growth, Place place) {
    if (growth <= Displaced.NOTABLE) return;
    warnings.add(
        Warning.SECOND_ORDER.of(
            "the loads act on the bent and twisted member, which these linear results leave out:"
                + " between pinned ends, that multiplies the stress by about "
                + Digits.of(growth, 3)
                + "; stiffen or brace it, allow for that, or pose it as a 'beam' on its real"
                + " supports",
            place));
  }

  public void ofStockiness(SectionModel section, Place place) {
    double error = section.torsionError();
    if (error <= Judge.STOCKY) return;
    warnings.add(
        Warning.THICK_WALL.of(
            "the open walls are stocky for thin-wall theory: their free ends take "
                + (error < 0.5 ? "about " + Digits.of(100 * error, 2) + " %" : "over half")
                + " off J, so the real twist and stress are higher; use 'method: elasticity'",
            place));
  }

  public void ofFreeWarping(SectionModel section, Place place) {
    if (!section.isOpenAndWarps()) return;
    warnings.add(
        Warning.RESTRAINED_WARPING.of(
            "the section is open, and its ends are taken as free to warp: where one is held flat,"
                + " the real member twists less and has direct stresses that are not counted; pose"
                + " it as a 'beam', with 'warping: restrained'",
            place));
  }

  /** Adds the warning, and says whether it did. */
  public boolean ofThickness(double surface, double nominal, Place place) {
    if (!(surface > THICK * nominal)) return false;
    return warnings.add(
        Warning.THICK_WALL.of(
            "the walls are thick for thin-wall theory: the stress at their surface is "
                + Digits.of(100 * (surface / nominal - 1), 2)
                + " % above max_shear_stress; design to surface_shear_stress, or use 'method:"
                + " elasticity', or for a round tube 'shape: tube'",
            place));
  }

  /** A member shorter than it is wide is most likely metres typed as millimetres. */
  public void ofShortness(double length, SectionModel section, Place place) {
    if (length * length >= section.enclosedArea()) return;
    warnings.add(
        Warning.UNIT_SLIP.of(
            "the length, "
                + units.show(length, Measure.LENGTH)
                + ", is less than the section is wide; check its unit",
            place));
  }

  public void ofOmissions(Verdict verdict, Place place) {
    for (Verdict.Omission omission : verdict.omissions()) {
      warnings.add(
          Warning.UNCHECKED.of(
              "'"
                  + omission.limit()
                  + "' was not judged for "
                  + omission.part()
                  + ": "
                  + omission.reason(),
              place));
    }
  }

  public void ofYield(double ratio, CaseResult.@Nullable Plastic plastic, Place place) {
    if (plastic != null) {
      warnings.add(
          Warning.YIELD.of(
              "the bar yields outside a radius of "
                  + units.show(plastic.coreRadius(), Measure.LENGTH)
                  + " and keeps a permanent twist; the results are elastic-perfectly-plastic",
              place));
    } else if (ratio > 1 + 1e-8) {
      warnings.add(
          Warning.YIELD.of(
              "the stress reaches "
                  + Digits.of(ratio, 3)
                  + " times that at yield, so these elastic results do not hold; lower the load or"
                  + " strengthen the section",
              place));
    }
  }

  /** Every warning so far, each once, with long runs of one kind counted. */
  public List<Diagnostic> condensed() {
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

  /**
   * Shear over a length brings a moment, which a limit on direct stress or buckling has then not
   * seen.
   */
  public void ofMissingMoment(LoadCase load, double length, Limits limits) {
    boolean matters =
        limits.buckling() || limits.has(Limit.VON_MISES) || limits.has(Limit.DIRECT_STRESS);
    if (!matters || !load.hasShear() || load.hasBending()) return;
    warnings.add(
        Warning.NO_MOMENT.of(
            "the limits are judged at one section, which has shear and no moment; over the length"
                + " this shear brings "
                + units.show(load.shear().norm() * length, Measure.TORQUE)
                + " of moment, so add a case with the largest",
            load.place()));
  }

  /** Limits on some materials only are most likely an oversight. */
  public void ofUnlimited(List<MaterialStress> materials, Limits limits) {
    if (limits.bounds().stream().noneMatch(Limits.Bound::isOnStress)) return;
    ofEscapedShear(materials, limits);
    for (MaterialStress material : materials) {
      if (material.margin() != null || material.vonMises() == 0) continue;
      if (limits.bounds().stream()
          .anyMatch(bound -> bound.isOnStress() && limits.holdsFor(bound, material.name()))) {
        continue;
      }
      warnings.add(
          Warning.UNCHECKED.of(
              "no stress limit holds for material '"
                  + material.name()
                  + "', so the verdict does not speak for it; give it 'limits', or add one to the"
                  + " file's",
              limits.place()));
    }
  }

  /**
   * A material's own limits replace the file's, so one on direct stress alone lets its shear go
   * free.
   */
  private void ofEscapedShear(List<MaterialStress> materials, Limits limits) {
    Predicate<Limits.Bound> onShear =
        bound -> bound.isOnStress() && bound.limit() != Limit.DIRECT_STRESS;
    if (limits.bounds().stream().noneMatch(onShear.and(bound -> bound.material() == null))) return;
    for (Limits.Bound own : limits.bounds()) {
      String name = own.material();
      if (name == null
          || limits.bounds().stream()
              .anyMatch(onShear.and(bound -> limits.holdsFor(bound, name)))) {
        continue;
      }
      // A problem with one material lists none.
      if (materials.isEmpty()
          || materials.stream()
              .anyMatch(each -> each.name().equals(name) && each.maxShearStress() > 0)) {
        warnings.add(
            Warning.UNCHECKED.of(
                "the limits of material '"
                    + name
                    + "' replace the file's, and none is on shear, so the verdict does not speak"
                    + " for its shear stress; add 'shear_stress' or 'von_mises' to them",
                limits.place()));
      }
    }
  }

  /** A limit on twist alone may allow a torque that the section cannot take. */
  public void ofYieldWhenAllowed(double ratio, Place place) {
    if (ratio <= 1 + 1e-8) return;
    warnings.add(
        Warning.YIELD.of(
            "the allowable torque is found as if elastic, but its stress is "
                + Digits.of(ratio, 3)
                + " times that at yield; add a limit on stress",
            place));
  }
}
