/**
 * The third step of the search: decodes the recording under a wiring ({@link RecordingDecoder}), scores each order of
 * the data lines against a chip's instruction table ({@link LineOrderSearch}), and replays the best into the chip's
 * modules ({@link TrialReplay}).
 */
@NullMarked
package org.segcom.identify.internal.scoring;

import org.jspecify.annotations.NullMarked;
