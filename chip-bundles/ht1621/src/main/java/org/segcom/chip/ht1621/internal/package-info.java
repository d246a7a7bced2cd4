/** The Holtek HT1621. */
@NullMarked
package org.segcom.chip.ht1621.internal;

import org.jspecify.annotations.NullMarked;
