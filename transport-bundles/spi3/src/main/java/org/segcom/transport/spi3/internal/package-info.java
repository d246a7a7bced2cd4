/** 3-wire SPI, with words of nine bits. */
@NullMarked
package org.segcom.transport.spi3.internal;

import org.jspecify.annotations.NullMarked;
