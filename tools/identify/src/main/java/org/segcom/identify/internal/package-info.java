/**
 * Works out the bus, wiring and module of an input. This package runs the search, and its subpackages are the steps.
 *
 * <p>{@link IdentifyService} hands a capture to {@link CaptureSearch}, which records its start ({@code recording}).
 * {@link RecordingSearch} then guesses wirings from the edges ({@code wiring}), and scores each against every chip
 * ({@code scoring}). A trace has no wiring, so {@link TraceSearch} only scores it. {@link Ranking} sorts the results.
 *
 * <p>Scores are in bits: evidence of n bits makes a guess 2^n times as likely, and a cost is evidence against it. So
 * they can be added up.
 */
@NullMarked
package org.segcom.identify.internal;

import org.jspecify.annotations.NullMarked;
