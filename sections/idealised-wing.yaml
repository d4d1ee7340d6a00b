# A two-cell box lumped into booms and shear-only skins, as by hand.
title: Idealised wing box
units: mm
material: {G: 27 GPa}
section:
  idealise: moment_x             # the booms keep the direct stress from this moment
  nodes: {1: [0, 200], 2: [600, 150], 3: [1200, 100], 4: [1200, -100], 5: [600, -150], 6: [0, -200]}
  walls:
    - {path: [2, 1], thickness: 2}
    - {path: [6, 5], thickness: 2}
    - {path: [3, 2], thickness: 1.5}
    - {path: [5, 4], thickness: 1.5}
    - {path: [1, 6], thickness: 3}
    - {path: [5, 2], thickness: 2.5}
    - {path: [4, 3], thickness: 2}
  booms: {1: 300, 2: 600, 3: 300, 4: 300, 5: 600, 6: 300}   # the spar caps
loads: {shear_y: 50 kN, shear_at: [600, 0], moment_x: -100 kN*m}
