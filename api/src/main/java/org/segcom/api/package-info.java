/** What every stage shares: simulated time, places in the input, and the exception for bad input. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
