# A steel core bonded in an aluminium sleeve, which share the torque by their GJ.
title: Core and sleeve
units: mm
materials: {steel: {G: 80 GPa}, aluminium: {G: 27 GPa}}
section:
  shape: layered
  layers:                        # from the inside out
    - {outer_diameter: 40, material: steel}
    - {outer_diameter: 60, material: aluminium}
length: 1 m
loads: {torque: 1 kN*m}
