/** Rules, and what is found when traffic breaks them. All types here are immutable. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.api.finding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
