/** One class for each command, and the reading of inputs that they share. */
@NullMarked
package org.segcom.cli.internal.command;

import org.jspecify.annotations.NullMarked;
