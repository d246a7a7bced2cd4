/** The one place where the bytes of a file become text, and where text is broken to fit a terminal. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
