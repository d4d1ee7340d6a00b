# A round fuselage with stringers and a floor, under an off-centre shear.
title: Fuselage with stringers and a floor
units: mm
parameters: {R: 900, c: $R * cos(30 deg), s: $R / 2}
material: {E: 72 GPa, G: 27 GPa}
section:
  shear_only: true               # the stringers take all the direct stress
  nodes: {1: [0, $R], 2: [-$s, $c], 3: [-$c, $s], 4: [-$R, 0], 5: [-$c, -$s], 6: [-$s, -$c],
          7: [0, -$R], 8: [$s, -$c], 9: [$c, -$s], 10: [$R, 0], 11: [$c, $s], 12: [$s, $c]}
  walls:
    - {circle: {centre: [0, 0], radius: $R}, thickness: 1.2}
    - {name: floor, path: [5, 9], thickness: 2.5}
  booms: {1: 180, 2: 180, 3: 180, 4: 180, 5: 320, 6: 180, 7: 180, 8: 180, 9: 320, 10: 180, 11: 180, 12: 180}
loads: {shear_y: -60 kN, shear_at: [150, 0], moment_x: 150 kN*m}
limits: {von_mises: 280 MPa, safety_factor: 1.5}
