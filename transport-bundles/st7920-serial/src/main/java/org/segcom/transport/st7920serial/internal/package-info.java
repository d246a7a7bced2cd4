/** The ST7920's serial bus. */
@NullMarked
package org.segcom.transport.st7920serial.internal;

import org.jspecify.annotations.NullMarked;
