/** Internal. What can be dragged and drawn, and the edit that each gesture makes. */
@NullMarked
package io.shearflow.editor.sketch;

import org.jspecify.annotations.NullMarked;
