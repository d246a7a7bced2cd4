/** Reads a module's fields and icons from its screens. */
@NullMarked
package org.segcom.panel.internal.fields;

import org.jspecify.annotations.NullMarked;
