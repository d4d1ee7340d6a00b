/** Internal. The editor's server. */
@NullMarked
package io.shearflow.editor;

import org.jspecify.annotations.NullMarked;
