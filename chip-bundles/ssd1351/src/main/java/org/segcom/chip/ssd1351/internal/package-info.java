/** The Solomon Systech SSD1351. */
@NullMarked
package org.segcom.chip.ssd1351.internal;

import org.jspecify.annotations.NullMarked;
