package org.segcom.pictures.internal;

import java.util.List;
import java.util.function.Consumer;

/** The words in difference pictures. They are drawn here, since a server may have no fonts. */
enum Label {
    MISSING("""
            #...# ### .### .### ### #..# .###
            ##.## .#. #... #... .#. ##.# #...
            #.#.# .#. .##. .##. .#. #.## #.##
            #...# .#. ...# ...# .#. #..# #..#
            #...# ### ###. ###. ### #..# .###
            """),
    EXTRA("""
            #### #...# ##### ###. .##.
            #... .#.#. ..#.. #..# #..#
            ###. ..#.. ..#.. ###. ####
            #... .#.#. ..#.. #.#. #..#
            #### #...# ..#.. #..# #..#
            """),
    IGNORED("""
            ### .### #..# .##. ###. #### ###.
            .#. #... ##.# #..# #..# #... #..#
            .#. #.## #.## #..# ###. ###. #..#
            .#. #..# #..# #..# #.#. #... #..#
            ### .### #..# .##. #..# #### ###.
            """),
    EXPECTED("""
            #### #...# ###. #### .### ##### #### ###.
            #... .#.#. #..# #... #... ..#.. #... #..#
            ###. ..#.. ###. ###. #... ..#.. ###. #..#
            #... .#.#. #... #... #... ..#.. #... #..#
            #### #...# #... #### .### ..#.. #### ###.
            """),
    SCREEN("""
            .### .### ###. #### #### #..#
            #... #... #..# #... #... ##.#
            .##. #... ###. ###. ###. #.##
            ...# #... #.#. #... #... #..#
            ###. .### #..# #### #### #..#
            """),
    DIFFERS("""
            ###. ### #### #### #### ###. .###
            #..# .#. #... #... #... #..# #...
            #..# .#. ###. ###. ###. ###. .##.
            #..# .#. #... #... #... #.#. ...#
            ###. ### #... #... #### #..# ###.
            """);

    static final int ROWS = 5;

    private final String picture;

    Label(String picture) {
        this.picture = picture;
    }

    /** Gives each square of the word to a pen, and returns where a legend's next entry may start. */
    int draw(int left, int top, int scale, Consumer<Bounds> pen) {
        List<String> rows = picture.lines().toList();
        for (int y = 0; y < ROWS; y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (rows.get(y).charAt(x) == '#') {
                    pen.accept(Bounds.square(left + x * scale, top + y * scale, scale));
                }
            }
        }
        return left + (rows.get(0).length() + 2 * ROWS) * scale;
    }

    /** As {@link #draw}, after a swatch that has a pen of its own. */
    int drawWithSwatch(int left, int top, int scale, Consumer<Bounds> swatch, Consumer<Bounds> pen) {
        swatch.accept(Bounds.square(left, top, ROWS * scale));
        return draw(left + (ROWS + 3) * scale, top, scale, pen);
    }
}
