/** The Solomon Systech SSD1322. */
@NullMarked
package org.segcom.chip.ssd1322.internal;

import org.jspecify.annotations.NullMarked;
