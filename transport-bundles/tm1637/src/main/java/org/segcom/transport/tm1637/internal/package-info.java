/** The serial bus of the TM1637. */
@NullMarked
package org.segcom.transport.tm1637.internal;

import org.jspecify.annotations.NullMarked;
