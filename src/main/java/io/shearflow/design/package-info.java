/** Internal. Limits, sizing, sweeps and comparisons. */
@NullMarked
package io.shearflow.design;

import org.jspecify.annotations.NullMarked;
