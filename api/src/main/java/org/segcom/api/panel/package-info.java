/** Modules, what chips drive onto them, and the picture that results. Value types here are immutable. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.panel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
