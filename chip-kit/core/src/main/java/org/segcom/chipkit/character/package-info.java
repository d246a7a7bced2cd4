/** What character displays share: fonts, and the ROM files that hold them. */
@Export
@Version("1.0.0")
@NullMarked
package org.segcom.chipkit.character;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
