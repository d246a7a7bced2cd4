/** What hosts use: sessions, immutable snapshots of them, and the catalog. Nothing here holds a class of a plug-in. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.session;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
