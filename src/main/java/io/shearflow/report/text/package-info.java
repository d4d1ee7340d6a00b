/** Internal. The terminal summary, JSON and CSV. Loads no AWT. */
@NullMarked
package io.shearflow.report.text;

import org.jspecify.annotations.NullMarked;
