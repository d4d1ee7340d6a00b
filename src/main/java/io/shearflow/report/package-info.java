/** Internal. Turns solutions into reports. It reads results and computes no mechanics. */
@NullMarked
package io.shearflow.report;

import org.jspecify.annotations.NullMarked;
