/** How the launcher, the command line and the optional hosts find each other. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
