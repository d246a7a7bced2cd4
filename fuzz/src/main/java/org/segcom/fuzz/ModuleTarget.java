package org.segcom.fuzz;

import java.util.List;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.panel.internal.TextModuleFiles;

/** A module file. Whatever is read must come back the same once it has been written. */
final class ModuleTarget implements Target {
    private final ModuleFiles files = new TextModuleFiles();

    @Override
    public void parse(byte[] input) {
        LcdModule module = files.read(Reading.pipe(input));
        try {
            LcdModule again = files.read(Source.of("written", files.write(module)));
            Reading.require(again.equals(module), again + " equals " + module);
        } catch (InputException refusal) {
            throw new AssertionError("A module that was written is refused", refusal);
        }
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                # Every key.
                format = 1
                id = scale
                description = A scale
                chip = left M/S=1 TEST=0 follows 2
                chip = right follows chip 2   # the master
                size = 20 x 9
                character = 5 x 8
                icon-row = yes
                background = #2040D0
                ink = 0xF0F0FF
                duty = 1/17
                clock = 18.5 kHz
                bond = x 0-8 step 2, SEG9..SEG5
                bond = x 10 to 19, y 0-8, seg 5-14 of chip 2, com 8-16 of 2
                field = a: x 0-9, y 1, gap 2, space 4
                field = b, c: columns 1-2, row 0
                icon = d: x 3, y 4
                """, """
                format = 1
                chip = a
                chip = b
                digit = row, count 3, at -1.5 2, size 8 x 14.5, pitch 11, slant 4, a+d b - colon 2:3-4/1-0, next 2/0
                digit = last, g1 h dp-left 0/0-2
                shape = m, 1/0, evenodd, path "M0,0 h1 v1 z l2 2 3-1 C1 2 3 4 5 6 s1 1 2 0"
                shape = Ω, 1/2:1, path m1e1 .5a1 2 30 011 1 Q3 4 5 6 t1 1 H2 V3
                field = e: digits row
                icon = f: shape m
                """, """
                format = 1
                chip = a
                size = 2 x 9
                icon-row = top
                leds = yes
                bgr = yes
                inverted = yes
                digit = d, count 3, tails, b c 4/0-1, next 1/0
                shape = s, 9/0, path M-3 0h1v1z
                """, "format: 1\nchip: a\nsize: 8*8");
    }
}
