/** The serial bus of the HT1621. */
@NullMarked
package org.segcom.transport.ht1621.internal;

import org.jspecify.annotations.NullMarked;
