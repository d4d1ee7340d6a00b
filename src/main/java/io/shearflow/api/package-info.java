/**
 * Supported value types: results, points and diagnostics. All are immutable and in SI base units. A
 * result that the input cannot give is null. Read results through their accessors: later releases
 * may add components, so the constructors of result records are not part of the supported API.
 */
@NullMarked
package io.shearflow.api;

import org.jspecify.annotations.NullMarked;
