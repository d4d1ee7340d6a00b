# A stepped drive shaft with a motor, two gears and a shoulder.
title: Stepped drive shaft
units: mm
material: {G: 80 GPa, density: 7850 kg/m^3}
shaft:
  segments:
    - {length: 1 m, section: {shape: circle, diameter: 50}}
    - {length: 1.2 m, fillet: 3, section: {shape: circle, diameter: 35}}   # the fillet is at its start
  speed: 600 rpm
  loads:                         # nothing is fixed, so these must balance
    - {at: 0, power: 50 kW}      # power in is positive
    - {at: 0.8 m, power: -35 kW}
    - {at: 2.2 m, power: -15 kW}
limits: {shear_stress: 50 MPa, twist: 2.5 deg}
probes: {gear: 0.8 m}
