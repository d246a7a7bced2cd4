/** Pictures of a screen, for people and for tests. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.picture;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
