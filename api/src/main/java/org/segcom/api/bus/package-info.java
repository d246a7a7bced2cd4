/** Pin edges, bus cycles, and the profile in which a chip says how it uses a bus. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.bus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
