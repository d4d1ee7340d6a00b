package io.shearflow.units;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The unit words. Sizes are the exact definitions (NIST SP 811, appendix B). */
final class UnitTable {
  static final double POUND = 4.4482216152605;
  static final double GRAVITY = 9.80665;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final Map<String, Unit> WORDS = new LinkedHashMap<>();
  private static final Map<String, Unit> ANY_CASE = new HashMap<>();

  /** Milli or mega? Only the exact spellings of these are read. */
  private static final Set<String> CASE_MATTERS = Set.of("mn", "mw");

  static {
    Dimension length = Measure.LENGTH.dimension();
    add(length, 1e-6, "um μm micron microns");
    add(length, 1e-3, "mm millimetre millimeter millimetres millimeters");
    add(length, 1e-2, "cm centimetre centimeter centimetres centimeters");
    add(length, 1, "m metre meter metres meters");
    add(length, INCH, "in inch inches \"");
    add(length, FOOT, "ft foot feet '");
    Dimension force = Measure.FORCE.dimension();
    add(force, 1e-3, "mN");
    add(force, 1, "N");
    add(force, 10, "daN");
    add(force, 1e3, "kN");
    add(force, 1e6, "MN");
    add(force, GRAVITY, "kgf");
    add(force, POUND, "lb lbf lbs");
    add(force, 1e3 * POUND, "kip kips");
    Dimension stress = Measure.STRESS.dimension();
    double psi = POUND / (INCH * INCH);
    add(stress, 1, "Pa");
    add(stress, 1e3, "kPa");
    add(stress, 1e6, "MPa");
    add(stress, 1e9, "GPa");
    add(stress, psi, "psi");
    add(stress, 1e3 * psi, "ksi kpsi");
    add(stress, 1e6 * psi, "Msi Mpsi");
    add(Measure.ANGLE.dimension(), 1, "rad radian radians");
    add(Measure.ANGLE.dimension(), 1e-3, "mrad");
    add(Measure.ANGLE.dimension(), Math.PI / 180, "deg ° degree degrees");
    add(Measure.ANGLE.dimension(), 2 * Math.PI, "rev");
    add(Measure.SPEED.dimension(), Math.PI / 30, "rpm");
    add(Measure.SPEED.dimension(), 2 * Math.PI, "Hz rps");
    add(new Dimension(0, 0, 1, 0), 1, "s sec");
    add(new Dimension(0, 0, 1, 0), 60, "min");
    Dimension power = Measure.POWER.dimension();
    add(power, 1, "W");
    add(power, 1e3, "kW");
    add(power, 1e6, "MW");
    add(power, 550 * FOOT * POUND, "hp");
    add(Measure.ENERGY.dimension(), 1, "J");
    Dimension mass = Measure.MASS.dimension();
    add(mass, 1, "kg");
    add(mass, 1e-3, "g");
    add(mass, 1e3, "t tonne");
    add(mass, POUND / GRAVITY, "lbm");
    add(mass, POUND / FOOT, "slug");
  }

  private UnitTable() {}

  private static void add(Dimension dimension, double factor, String words) {
    for (String word : words.split(" ", -1)) {
      Unit unit = new Unit(word, factor, dimension);
      WORDS.put(word, unit);
      ANY_CASE.put(word.toLowerCase(Locale.ROOT), unit);
    }
  }

  static Collection<String> words() {
    return WORDS.keySet();
  }

  /**
   * One word, or a force and a length run together ({@code kNm}, {@code inlb}); null if it is
   * neither.
   */
  static @Nullable Unit find(String word) {
    Unit unit = single(word);
    for (int i = 1; unit == null && i < word.length() && word.length() < 9; i++) {
      Unit first = single(word.substring(0, i));
      Unit second = single(word.substring(i));
      if (first == null || second == null) continue;
      Dimension product = first.dimension().times(second.dimension());
      // Length first is a US habit only: "mN" is never a metre times a newton.
      boolean order =
          first.dimension().force() == 1 || first.factor() == INCH || first.factor() == FOOT;
      if (order && product.equals(Measure.TORQUE.dimension())) {
        unit = new Unit(word, first.factor() * second.factor(), product);
      }
    }
    return unit;
  }

  private static @Nullable Unit single(String word) {
    Unit exact = WORDS.get(word);
    if (exact != null) return exact;
    String lower = word.toLowerCase(Locale.ROOT);
    boolean twoReadings = CASE_MATTERS.contains(lower) || word.equals("mPa") || word.equals("Mm");
    return twoReadings ? null : ANY_CASE.get(lower);
  }
}
