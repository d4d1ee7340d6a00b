# A solid round bar: stress, twist and the torque that the limits allow.
title: Solid steel bar
units: mm
material: {G: 80 GPa, density: 7850 kg/m^3}
section: {shape: circle, diameter: 40}
length: 1.3 m
loads: {torque: 340 N*m}
limits: {shear_stress: 42 MPa, twist: 2.5 deg}
