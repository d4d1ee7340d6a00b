/** Internal. Walls to a planar network: junctions, cells and areas. */
@NullMarked
package io.shearflow.geometry;

import org.jspecify.annotations.NullMarked;
