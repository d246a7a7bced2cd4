/** The Hitachi HD44780U. */
@NullMarked
package org.segcom.chip.hd44780.internal;

import org.jspecify.annotations.NullMarked;
