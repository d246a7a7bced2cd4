/** Services that are built on sessions, for any host to use. All are thread-safe. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.tool;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
