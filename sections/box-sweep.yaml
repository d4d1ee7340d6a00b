# A box with parameters: shearflow sweep box-sweep.yaml --vary h=60:160:5 --vary t=1:4:0.5
title: Two-cell box for a design study
units: mm
parameters: {b: 300, h: 100, t: 2.5}
material: {E: 72 GPa, G: 27 GPa, density: 2780 kg/m^3}
section:
  thickness: $t
  walls:
    - {name: skin, path: [[0, 0], [$b, 0], [$b, $h], [0, $h], [0, 0]]}
    - {name: web, path: [[0.4 * $b, 0], [0.4 * $b, $h]], thickness: 1.5 * $t}
loads: {torque: 5 kN*m}
limits: {shear_stress: 60 MPa, twist_rate: 1 deg/m, buckling: true}
