/** Internal. Arguments, streams and exit status. */
@NullMarked
package io.shearflow.cli;

import org.jspecify.annotations.NullMarked;
