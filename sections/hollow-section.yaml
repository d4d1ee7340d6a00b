# A rolled hollow section by its outside sizes, in US units.
title: HSS 6 x 4 x 1/4
units: in
material: {E: 29000 ksi, G: 11200 ksi, density: 0.284 lb/in^3}
section: {shape: box, width: 4, height: 6, thickness: 0.233, corners: AISC}   # or EN 10210, EN 10219
length: 10 ft
loads: {torque: 100 kip*in}
limits: {surface_shear_stress: 30 ksi, twist: 3 deg, safety_factor: 1.67}
