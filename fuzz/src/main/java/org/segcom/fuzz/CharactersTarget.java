package org.segcom.fuzz;

import java.util.List;
import org.segcom.api.picture.Pictures;
import org.segcom.pictures.internal.LcdPictures;

/** The text that a character display is expected to show. */
final class CharactersTarget implements Target {
    private final Pictures pictures = new LcdPictures();

    @Override
    public void parse(byte[] input) {
        Reading.require(
                pictures.readCharacters(Reading.pipe(input)).stream().noneMatch(row -> row.contains("\n")),
                "a row is one line");
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("\uFEFFHello ␀  \r\n\r\n21.5ﾟC\n");
    }
}
