/** Internal. Text to model, with positions for errors. */
@NullMarked
package io.shearflow.input;

import org.jspecify.annotations.NullMarked;
