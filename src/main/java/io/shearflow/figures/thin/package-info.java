/** Internal. Figures of thin-walled sections. */
@NullMarked
package io.shearflow.figures.thin;

import org.jspecify.annotations.NullMarked;
