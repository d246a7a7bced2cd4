/** Writes the project of a new chip. */
@NullMarked
package org.segcom.plugins.internal.project;

import org.jspecify.annotations.NullMarked;
