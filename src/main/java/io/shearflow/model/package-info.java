/** Internal. What the user described, as immutable records in SI. */
@NullMarked
package io.shearflow.model;

import org.jspecify.annotations.NullMarked;
