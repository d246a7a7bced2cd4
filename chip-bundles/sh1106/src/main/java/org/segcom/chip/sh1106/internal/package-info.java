/** The Sino Wealth SH1106 and SH1107 OLED controllers. */
@NullMarked
package org.segcom.chip.sh1106.internal;

import org.jspecify.annotations.NullMarked;
