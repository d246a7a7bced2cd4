/** What a command runs in: services, the standard streams, output files, and the cleaning up after them. */
@NullMarked
package org.segcom.cli.internal.io;

import org.jspecify.annotations.NullMarked;
