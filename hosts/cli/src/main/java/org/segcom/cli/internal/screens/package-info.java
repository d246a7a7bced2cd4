/** Writes the pictures and the table of {@code segcom screens}. */
@NullMarked
package org.segcom.cli.internal.screens;

import org.jspecify.annotations.NullMarked;
