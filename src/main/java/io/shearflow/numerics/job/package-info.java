/** Internal. Long work that can be called off. */
@NullMarked
package io.shearflow.numerics.job;

import org.jspecify.annotations.NullMarked;
