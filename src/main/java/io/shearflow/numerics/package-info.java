/** Internal. Quadrature, roots and maxima of functions of one variable. */
@NullMarked
package io.shearflow.numerics;

import org.jspecify.annotations.NullMarked;
