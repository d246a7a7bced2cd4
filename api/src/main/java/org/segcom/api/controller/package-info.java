/** The service that a chip bundle provides, and the models that it makes. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.controller;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
