package org.segcom.capture.sigrok.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalDouble;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Archive;
import org.segcom.capture.kit.EdgeCapture;
import org.segcom.capture.kit.Edges;

/** Feeds the pieces of a session to a scanner, block by block. */
final class SigrokCapture extends EdgeCapture {
    private static final int BLOCK_SIZE = 1 << 17;

    private final Archive archive;
    private final SigrokMetadata metadata;
    private final long statedSamples;
    private volatile long samplesRead;

    SigrokCapture(Source source, Archive archive, SigrokMetadata metadata) {
        super(source, archive, metadata.channels(), metadata.clock().resolution());
        this.archive = archive;
        this.metadata = metadata;
        this.statedSamples = archive.size(metadata.pieces()) / metadata.unitSize();
        if (metadata.rateIsWrong()) {
            assume(
                    "At its stated sample rate the session would last more than 46 days, so that rate is taken to be a mistake, and only the order of the changes is used.");
        }
    }

    @Override
    public OptionalDouble progress() {
        return statedSamples == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, (double) samplesRead / statedSamples));
    }

    @Override
    protected void scan(int[] pins, Edges edges) throws IOException {
        int unit = metadata.unitSize();
        SampleScanner scanner = new SampleScanner(metadata, pins, edges);
        byte[] block = new byte[BLOCK_SIZE + Long.BYTES];
        long samples = 0;
        int held = 0; // Neither a read nor a piece need end between two samples.
        try (InputStream in = archive.join(metadata.pieces())) {
            for (int count; (count = in.read(block, held, BLOCK_SIZE - held)) >= 0; ) {
                int whole = (held + count) / unit;
                if (!metadata.clock().reaches(samples + whole)) {
                    throw archive.fault(
                            "metadata", "at this sample rate, time passes the limit of " + Time.format(Time.MAX));
                }
                scanner.scan(block, whole, samples);
                samples += whole;
                samplesRead = samples;
                held = (held + count) % unit;
                System.arraycopy(block, whole * unit, block, 0, held);
                edges.beforeRead();
            }
        } catch (EOFException cutShort) {
            // Only an archive that is not complete ends like this.
        }
        scanner.finish(samples);
        if (held > 0 || !archive.isComplete()) {
            markCutOff("the session ends early, after " + samples + " samples");
        }
    }
}
