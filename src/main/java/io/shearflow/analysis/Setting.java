package io.shearflow.analysis;

import io.shearflow.model.Material;
import io.shearflow.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a section's analysis needs from the problem round it.
 *
 * @param weighted whether the problem has several materials
 * @param length of the member
 * @param torsionOnly whether bending and shear can be left unsolved
 */
public record Setting(
    Material reference,
    boolean weighted,
    UnitSystem units,
    @Nullable Double length,
    boolean torsionOnly) {
  @Nullable String referenceName() {
    return weighted ? reference.name() : null;
  }

  @Nullable Double overLength(@Nullable Double perLength) {
    return perLength == null || length == null ? null : perLength * length;
  }
}
