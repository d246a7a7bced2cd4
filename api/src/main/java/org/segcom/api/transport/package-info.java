/** The service that an interface mode provides: pin edges to bus cycles, and back. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.transport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
