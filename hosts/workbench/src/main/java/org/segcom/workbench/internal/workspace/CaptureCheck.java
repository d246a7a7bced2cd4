package org.segcom.workbench.internal.workspace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;

/** Reads a capture with no module, which tells a fault of the file from one of the options. */
final class CaptureCheck {
    private final Captures captures;
    private final Job job;
    private boolean sawTraffic;
    private boolean sawLevels;
    private int firstLevels;

    CaptureCheck(Captures captures, Job job) {
        this.captures = captures;
        this.job = job;
    }

    /** Returns why no options can make a picture of the capture, if that is so. */
    Optional<FileFault> fault(Upload upload) {
        try (Capture capture = captures.open(upload.source())) {
            read(capture);
        } catch (InputException fault) {
            boolean canCut = Files.isRegularFile(upload.file());
            return Optional.of(new FileFault(String.valueOf(fault.getMessage()), canCut, false));
        }
        String cause = upload.name()
                + (upload.channels().isEmpty() ? ": holds no bus traffic" : ": no channel ever changes its level");
        return sawTraffic || job.isCancelled() || upload.channels().size() > EdgeBatch.MAX_PINS
                ? Optional.empty()
                : Optional.of(new FileFault(cause, false, false));
    }

    /**
     * Returns the longest start of a file that can be read, unless that has no traffic. It is found by bisection, which
     * works for any format and compression. Readers take it for a file that was cut off, and so reports say that it was.
     */
    Optional<Source> readableStart(Upload upload) {
        Optional<Source> best = Optional.empty();
        long shortest = 0;
        long tooLong = upload.file().toFile().length();
        while (tooLong - shortest > 1 && !job.isCancelled()) {
            Start start = new Start(upload.source(), (shortest + tooLong) / 2);
            // One that does not open ends within the header.
            boolean opened = false;
            try (Capture capture = captures.open(start)) {
                opened = true;
                read(capture);
                best = sawTraffic ? Optional.of(start) : best;
                shortest = start.length;
            } catch (InputException fault) {
                if (opened) {
                    tooLong = start.length;
                } else {
                    shortest = start.length;
                }
            }
        }
        return best;
    }

    private void read(Capture capture) {
        sawTraffic = false;
        sawLevels = false;
        if (capture instanceof PinCapture pins) {
            int[] all = IntStream.range(0, Math.min(pins.channels().size(), EdgeBatch.MAX_PINS))
                    .toArray();
            pins.read(all, batch -> {
                for (int i = 0; i < batch.size() && !sawTraffic; i++) {
                    firstLevels = sawLevels ? firstLevels : batch.levels(i);
                    sawLevels = true;
                    sawTraffic = batch.levels(i) != firstLevels;
                }
                return job.progressed(capture.progress());
            });
        } else if (capture instanceof CycleCapture cycles) {
            cycles.read(batch -> {
                sawTraffic |= batch.size() > 0;
                return job.progressed(capture.progress());
            });
        }
    }

    /** The first bytes of a file. They end as a stream does that was cut off, so a reader drops half a value. */
    private record Start(Source whole, long length) implements Source {
        @Override
        public String name() {
            return whole.name();
        }

        @Override
        public InputStream open() throws IOException {
            InputStream in = whole.open();
            return new InputStream() {
                private long left = length;

                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
                }

                @Override
                public int read(byte[] into, int offset, int most) throws IOException {
                    if (left == 0) {
                        throw new EOFException();
                    }
                    int count = in.read(into, offset, (int) Math.min(most, left));
                    left -= Math.max(0, count);
                    return count;
                }

                @Override
                public void close() throws IOException {
                    in.close();
                }
            };
        }
    }
}
