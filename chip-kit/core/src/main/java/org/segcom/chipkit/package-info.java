/**
 * What chip authors share. A model extends {@link org.segcom.chipkit.Model} or {@link org.segcom.chipkit.PagedModel},
 * declares its state in a {@link org.segcom.chipkit.Layout}, and its commands in an
 * {@link org.segcom.chipkit.InstructionTable}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.chipkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
