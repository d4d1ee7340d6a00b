# A two-cell wing box in torsion: the place to start.
title: Two-cell wing box
units: mm                        # of every bare length; everything else carries its unit
material: {E: 72 GPa, G: 27 GPa, density: 2780 kg/m^3}
section:
  thickness: 2                   # for walls that give none
  nodes: {A: [0, 0], B: [300, 0], C: [300, 100], D: [0, 100]}
  walls:                         # centre lines; the cells are found for you
    - {name: skin, path: [A, B, C, D], thickness: 3}
    - {name: spar, path: [D, A], thickness: 4}
    - {name: nose, path: [D, A], through: [-50, 50]}   # an arc through this point
length: 2 m                      # for the twist, strain energy and mass
loads: {torque: 2.5 kN*m}        # anticlockwise
limits: {shear_stress: 90 MPa, twist: 1 deg}
