/** The Epson SED1520 and its second source, the SBN1661. */
@NullMarked
package org.segcom.chip.sed1520.internal;

import org.jspecify.annotations.NullMarked;
