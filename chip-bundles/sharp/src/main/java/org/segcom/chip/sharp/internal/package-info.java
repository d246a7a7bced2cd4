/** Sharp's memory LCDs. */
@NullMarked
package org.segcom.chip.sharp.internal;

import org.jspecify.annotations.NullMarked;
