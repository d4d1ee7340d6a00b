# Two unknowns against two limits: shearflow size size-tube.yaml --for D,d
title: Sizing both diameters of a tube
units: mm
parameters: {D: 150, d: 120, T: 25 kN*m}   # "--for T" finds the largest torque instead
material: {G: 85 GPa}
section: {shape: tube, outer_diameter: $D, inner_diameter: $d}
length: 3 m
loads: {torque: $T}
limits: {shear_stress: 90 MPa, twist: 2.5 deg}
