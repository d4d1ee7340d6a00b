/** Internal. The mechanics. No I/O and no AWT. */
@NullMarked
package io.shearflow.analysis;

import org.jspecify.annotations.NullMarked;
