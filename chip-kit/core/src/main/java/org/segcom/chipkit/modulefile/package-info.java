/** The format of module files, in which both users and chip bundles describe glass. */
@Export
@Version("1.0.0")
@NullMarked
package org.segcom.chipkit.modulefile;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
