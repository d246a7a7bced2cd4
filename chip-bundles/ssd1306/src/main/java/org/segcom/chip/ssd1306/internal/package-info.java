/** The Solomon Systech SSD1306. */
@NullMarked
package org.segcom.chip.ssd1306.internal;

import org.jspecify.annotations.NullMarked;
