package io.shearflow.model;

/** Power at a speed of rotation. */
public record Drive(double power, double speed) {
  public double torque() {
    return power / speed;
  }
}
