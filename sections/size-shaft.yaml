# The diameter that a torque needs: shearflow size size-shaft.yaml --for d
title: Sizing a hollow shaft
units: mm
parameters: {d: 70}              # only a first guess
material: {G: 78 GPa}
section: {shape: tube, outer_diameter: $d, inner_diameter: 0.8 * $d}
loads: {torque: 1200 N*m}
limits: {shear_stress: 40 MPa, twist_rate: 0.75 deg/m}
