package io.shearflow.model;

import io.shearflow.api.Place;
import io.shearflow.api.Point;
import org.jspecify.annotations.Nullable;

/**
 * The stress resultants on the face that looks at the viewer.
 *
 * @param drive the power and speed that the torque came from, if it did
 * @param shearAt null for the shear centre
 */
public record LoadCase(
    String name,
    double torque,
    @Nullable Drive drive,
    Point shear,
    @Nullable Point shearAt,
    double momentX,
    double momentY,
    double axial,
    @Nullable Double plane,
    Place place) {
  public static LoadCase ofTorque(String name, double torque, Place place) {
    return new LoadCase(name, torque, null, new Point(0, 0), null, 0, 0, 0, null, place);
  }

  public boolean hasShear() {
    return shear.x() != 0 || shear.y() != 0;
  }

  public boolean hasBending() {
    return momentX != 0 || momentY != 0;
  }

  public boolean hasDirect() {
    return hasBending() || axial != 0;
  }

  public boolean isTorsionAlone() {
    return !hasShear() && !hasDirect();
  }
}
