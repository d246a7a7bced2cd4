/**
 * What transports share. A bus is a {@link org.segcom.transportkit.Framing} of its own on one of the kit's {@linkplain
 * org.segcom.transportkit.Wire wires}, put together by {@link org.segcom.transportkit.FramedTransport}. A serial
 * bus whose words are not one cycle each builds on {@link org.segcom.transportkit.BitDecoder}, and a new kind of wire
 * on {@link org.segcom.transportkit.PinDecoder} and {@link org.segcom.transportkit.PinEncoder}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.transportkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
