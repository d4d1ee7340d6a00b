# A thin torque tube, which buckles before it yields.
title: Thin torque tube
units: mm
material: {E: 71 GPa, nu: 0.33, yield_shear: 165 MPa}
section: {shape: tube, outer_diameter: 100, thickness: 0.8}
length: 1.2 m                    # a longer tube buckles sooner
loads: {torque: 450 N*m}
limits: {shear_stress: 165 MPa, buckling: true, safety_factor: 1.5}
