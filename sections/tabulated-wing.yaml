# A wing as textbooks give it: cell areas and wall lengths, no coordinates.
title: Three-cell wing from a table
notes: After Megson, Introduction to Aircraft Structural Analysis, example 22.2.
units: mm
materials: {spar: {G: 27600 MPa}, skin: {G: 24200 MPa}, tail: {G: 20700 MPa}}
section:
  cells: {I: 258000, II: 355000, III: 161000}   # enclosed areas, in mm^2
  walls:
    - {name: nose, length: 1650, thickness: 1.22, material: skin, cells: [I]}
    - {name: front, length: 508, thickness: 2.03, cells: [I, II]}   # flow = q(I) - q(II)
    - {name: covers, length: 1550, thickness: 1.22, material: skin, cells: [II]}
    - {name: rear, length: 380, thickness: 1.63, cells: [II, III]}
    - {name: tail, length: 1270, thickness: 0.92, material: tail, cells: [III]}
loads: {torque: 11.3 kN*m}
