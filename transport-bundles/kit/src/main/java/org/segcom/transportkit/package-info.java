/**
 * What transports share. A parallel or a clocked serial bus is little more than a list of pins on a {@link
 * org.segcom.transportkit.ParallelTransport} or a {@link org.segcom.transportkit.ShiftTransport}; any other builds on
 * {@link org.segcom.transportkit.PinDecoder} and {@link org.segcom.transportkit.PinEncoder}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.transportkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
