/** Internal. The document model and its HTML, PDF and LaTeX writers. */
@NullMarked
package io.shearflow.report.document;

import org.jspecify.annotations.NullMarked;
