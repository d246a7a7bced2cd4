package org.segcom.api.session;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Screen;

/**
 * A session's past. Steps count from 0, and position {@code n} is the state after {@code n} steps. Looking changes
 * nothing. Thread-safe. What needs a model throws {@link IllegalStateException} while the session waits.
 */
@ProviderType
public interface History {
    /** How far one move goes. */
    enum Stride {
        CYCLE,
        /** A command, or an unbroken run of data. */
        INSTRUCTION,
        /** One update of the screen: it ends at a pause, or where RAM that it wrote is written again. */
        FRAME
    }

    /**
     * A bus cycle or a reset event.
     *
     * @param cycle see {@link Cycle}; a read has the value that the model gave
     * @param text the step as a trace writes it, such as {@code cmd B3}
     * @param meaning what it did, such as {@code Set Page Address 3}
     */
    record Step(Place place, int cycle, String text, String meaning) {}

    /**
     * The pins from one instant on.
     *
     * @param levels bit n is pin n of {@link Waveform#pins()}
     */
    record Sample(long time, int levels, int unknown) {}

    /**
     * The pins over a stretch of time. The first sample holds the levels at its start.
     *
     * @param complete false if there were more changes than were asked for
     */
    record Waveform(List<String> pins, List<Sample> samples, boolean complete) {}

    /**
     * One of the places that a search finds.
     *
     * @param step its first step
     * @param steps how many steps it covers
     * @param number its rank among the matches, from 1
     * @param count how many matches there are in all
     */
    record Match(long step, long steps, long number, long count) {}

    /** Returns the number of steps, which is also the last position. */
    long length();

    Snapshot at(long position);

    /**
     * Returns the state at a position once the clock has run on to a time, but not past the next step. The picture may move
     * or lose its supply within a pause.
     */
    Snapshot at(long position, long time);

    /** Returns just the picture of {@link #at(long, long)}, which is quicker. */
    Screen screenAt(long position, long time);

    /** Returns up to {@code count} steps, from the given one on. */
    List<Step> steps(long first, int count);

    /** Returns the run that holds a step, or else the nearest, and up to so many on either side. Each is whole. */
    List<StepRun> runs(long step, int before, int after);

    /** Returns the next position that ends a stride, or else the first or last position. */
    long move(long position, Stride stride, boolean forwards);

    /** Returns the nearest step after or before the given one whose text or meaning contains a text, in any case. */
    OptionalLong find(String text, long step, boolean forwards);

    /**
     * Returns the next match that begins after or before a step, going round the end. The text is bytes in sequence, such
     * as {@code cmd 81 5A}, {@code 0xAF} or {@code data 00*8}, or else words of a step's meaning, in their order and any case. Quotes make
     * it the latter. Matches do not overlap, and a meaning matches only the first step of a {@link StepRun}.
     *
     * @throws org.segcom.api.InputException if the text stands for more than 1,048,576 bytes
     */
    Optional<Match> search(String text, long step, boolean forwards);

    /** Returns the number of steps up to and including a time. */
    long positionAt(long time);

    /** Starts to find the finished pictures, from the first step on. */
    ScreenReplay replayScreens();

    /** Returns where the pin edges begin and end; empty if no traffic came as such. */
    Optional<PinSpan> pinSpan();

    /** Returns the pins between two times; empty if the traffic then did not come as pin edges. */
    Optional<Waveform> waveform(long from, long to, int mostSamples);

    /** Writes all traffic as a trace that replays to the same picture. */
    void writeTrace(Appendable trace) throws IOException;
}
