package org.segcom.api.panel;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.segcom.api.panel.Digit.Segment;

/** The characters that segments spell. Where a figure and a letter look the same, it is the figure. */
final class SegmentPatterns {
    /** Each character with its patterns. A {@code g} is the whole middle bar, and 1 and 2 are its halves. */
    private static final String TABLE = """
            0 abcdef abcdefkl, 1 bc bck, 2 abdeg, 3 abcdg abcd2, 4 bcfg, 5 acdfg adf1n, 6 acdefg cdefg
            7 abc abcf akl akm, 8 abcdefg, 9 abcdfg abcfg
            A abcefg, B abcd2jm, C adef, D abcdjm, E adefg adef1, F aefg aef1, G acdef acdef2, H bcefg, I ef adjm
            J bcde bcd, K ef1kn, L def, M bcefhk, N bcefhn, P abefg, Q abcdefn, R abefgn, S acd2h, T ajm, U bcdef
            V efkl, W bcefln, X hkln, Y hkm bfgm, Z adkl
            c deg, d bcdeg, h cefg, n ceg, o cdeg, r eg, t defg, u cde, y bcdfg
            - g, _ d, = dg, ° abfg, + gjm, * ghjklmn, / kl, \\ hn, < kn, > hl
            """;

    private static final Map<Set<Segment>, Character> CHARACTERS = characters();

    private SegmentPatterns() {}

    /** Reads a pattern. Where 6 and 9 have their tails, the same without them are letters. */
    static char read(Set<Segment> lit, boolean tails) {
        char character = lit.isEmpty() ? ' ' : CHARACTERS.getOrDefault(halved(lit), '?');
        if (tails && character == '6' && !lit.contains(Segment.A)) {
            return 'b';
        }
        return tails && character == '9' && !lit.contains(Segment.D) ? 'q' : character;
    }

    private static Map<Set<Segment>, Character> characters() {
        Map<Set<Segment>, Character> characters = new HashMap<>();
        for (String entry : TABLE.split(", |\n", 0)) {
            for (String pattern : entry.substring(2).toUpperCase(Locale.ROOT).split(" ", 0)) {
                Set<Segment> lit = EnumSet.noneOf(Segment.class);
                pattern.chars()
                        .forEach(name -> lit.add(Segment.valueOf((Character.isDigit(name) ? "G" : "") + (char) name)));
                characters.put(halved(lit), entry.charAt(0));
            }
        }
        return characters;
    }

    /** With its middle bar in halves, a pattern of seven segments is one of fourteen. */
    private static Set<Segment> halved(Set<Segment> lit) {
        Set<Segment> halved = EnumSet.copyOf(lit);
        if (halved.remove(Segment.G)) {
            halved.add(Segment.G1);
            halved.add(Segment.G2);
        }
        return halved;
    }
}
