/** The Ilitek ILI9341. */
@NullMarked
package org.segcom.chip.ili9341.internal;

import org.jspecify.annotations.NullMarked;
