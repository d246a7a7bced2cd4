/** The Solomon Systech SSD1327. */
@NullMarked
package org.segcom.chip.ssd1327.internal;

import org.jspecify.annotations.NullMarked;
