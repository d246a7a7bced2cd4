/** What the controllers that descend from the SED1520 have in common. Each chip's bundle holds only its differences. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.chipkit.sed1520;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
