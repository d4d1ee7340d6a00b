# A bar under torque, bending and axial load: principal stresses and an inclined plane.
title: Bar in bending and torsion
units: mm
material: {E: 200 GPa, nu: 0.3}  # G follows from these
section: {shape: circle, diameter: 50}
loads:
  power: 30 kW                   # with a speed, in place of a torque
  speed: 600 rpm
  moment_x: 500 N*m
  axial: 20 kN
  plane: 30 deg                  # from the axis to the plane's normal
limits: {von_mises: 250 MPa, safety_factor: 2}
