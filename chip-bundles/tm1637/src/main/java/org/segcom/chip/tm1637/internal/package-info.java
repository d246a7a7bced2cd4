/** The Titan Micro TM1637. */
@NullMarked
package org.segcom.chip.tm1637.internal;

import org.jspecify.annotations.NullMarked;
