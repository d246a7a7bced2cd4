/** The Solomon Systech SSD1331. */
@NullMarked
package org.segcom.chip.ssd1331.internal;

import org.jspecify.annotations.NullMarked;
