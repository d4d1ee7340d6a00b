# A shaft held at both ends, with a taper, two materials and a distributed torque.
title: Shaft fixed at both ends
units: mm
materials: {steel: {G: 80 GPa}, bronze: {G: 40 GPa}}
shaft:
  segments:
    - {length: 600, section: {shape: circle, diameter: 60}, end_section: {diameter: 45}}
    - {length: 900, section: {shape: circle, diameter: 45, material: bronze}}
  fixed: [0, 1500]               # statically indeterminate
  loads:
    - {at: 600, torque: 1 kN*m}
    - {from: 800, to: 1500, distributed_torque: [0, -900 N*m/m]}   # varying linearly
limits: {shear_stress: 60 MPa}
probes: {joint: 600}
