/** A bus as a third party would write it. */
@NullMarked
package com.example.spi16;

import org.jspecify.annotations.NullMarked;
