# A solid rectangle, by its exact solution; "ellipse" and "triangle" work the same way.
title: Rectangular bar
units: mm
material: {G: 27 GPa}
section: {shape: rectangle, width: 100, height: 50}
length: 1.5 m
loads: {torque: 1 kN*m}
