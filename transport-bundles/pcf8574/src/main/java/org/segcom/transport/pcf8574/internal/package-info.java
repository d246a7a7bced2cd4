/** The PCF8574 I2C backpack, an adapter in front of a 4-bit bus. */
@NullMarked
package org.segcom.transport.pcf8574.internal;

import org.jspecify.annotations.NullMarked;
