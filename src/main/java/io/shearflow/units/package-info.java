/** Internal. Quantities: parsing, arithmetic, conversion and display. */
@NullMarked
package io.shearflow.units;

import org.jspecify.annotations.NullMarked;
