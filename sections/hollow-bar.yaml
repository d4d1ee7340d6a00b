# The same bar with a bore: shearflow compare solid-bar.yaml hollow-bar.yaml
title: Hollow steel bar
units: mm
material: {G: 80 GPa, density: 7850 kg/m^3}
section: {shape: tube, outer_diameter: 40, inner_diameter: 24}   # or give its thickness
length: 1.3 m
loads: {torque: 340 N*m}
limits: {shear_stress: 42 MPa, twist: 2.5 deg}
