/** What capture readers share. Nothing here is thread-safe. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.capture.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
