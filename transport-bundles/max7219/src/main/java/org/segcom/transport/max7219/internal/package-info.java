/** The serial bus of the MAX7219. */
@NullMarked
package org.segcom.transport.max7219.internal;

import org.jspecify.annotations.NullMarked;
