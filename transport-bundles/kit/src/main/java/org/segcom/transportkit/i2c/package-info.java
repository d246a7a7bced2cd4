/** The I2C wire: STARTs, addresses and bytes, with their timing and the hints about who answers. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.transportkit.i2c;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
