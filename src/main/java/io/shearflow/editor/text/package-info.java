/** Internal. Edits to a problem's text that keep its comments and layout. */
@NullMarked
package io.shearflow.editor.text;

import org.jspecify.annotations.NullMarked;
