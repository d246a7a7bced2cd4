/** The serial bus of Sharp's memory LCDs. */
@NullMarked
package org.segcom.transport.sharpserial.internal;

import org.jspecify.annotations.NullMarked;
