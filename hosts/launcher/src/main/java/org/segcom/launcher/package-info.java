/** Runs segcom inside a plain Java program. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.launcher;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
