/**
 * What the ST7525 and UltraChip's UC1609 and UC1601 have in common. Each chip's bundle holds its supply, its status
 * bits and the rest of its instructions.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.segcom.chipkit.uc16xx;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
