/** What hosts share, so that a user meets the same spellings and the same choices in each. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.hostkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
