/** Internal. Drawings and charts, recorded as vector pictures. */
@NullMarked
package io.shearflow.figures;

import org.jspecify.annotations.NullMarked;
