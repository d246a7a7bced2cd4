/** Finds the finished pictures in traffic, as it comes. */
@NullMarked
package org.segcom.engine.internal.screens;

import org.jspecify.annotations.NullMarked;
