/** The Maxim MAX7219. */
@NullMarked
package org.segcom.chip.max7219.internal;

import org.jspecify.annotations.NullMarked;
