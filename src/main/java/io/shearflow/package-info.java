/** The library's entry points. This package and {@code io.shearflow.api} are the supported API. */
@NullMarked
package io.shearflow;

import org.jspecify.annotations.NullMarked;
