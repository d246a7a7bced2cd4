/** The UltraChip UC1609 and UC1601 LCD controllers. */
@NullMarked
package org.segcom.chip.uc1609.internal;

import org.jspecify.annotations.NullMarked;
