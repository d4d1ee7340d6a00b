# A tapered wing box as a shaft, twisted by its pitching moment.
title: Tapered wing in torsion
units: mm
material: {E: 72 GPa, G: 27 GPa, density: 2780 kg/m^3}
shaft:
  segments:
    - length: 4 m
      section: {shape: box, width: 600, height: 180, thickness: 3, rib_spacing: 350}
      end_section: {width: 300, height: 90, thickness: 2}   # only what changes
  fixed: [0]
  loads: [{from: 0, to: 4 m, distributed_torque: [2 kN*m/m, 0.5 kN*m/m]}]
limits: {twist: 1 deg, buckling: true, safety_factor: 1.5}
