/** Inputs, and the service that a file format provides. Everything streams; bad input is an InputException. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.capture;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
