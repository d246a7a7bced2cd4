/** Joins a transport's decoder to the machine: edges in, cycles applied. */
@NullMarked
package org.segcom.engine.internal.pipeline;

import org.jspecify.annotations.NullMarked;
