package org.segcom.api.panel;

/**
 * An electrode of segment glass: an icon, or one segment of a digit.
 *
 * @param name such as {@code kg}; a digit's segment has both names, as in {@code weight2.a}
 * @param dot the dot that holds its state, on a glass that is not mirrored
 */
public record Shape(String name, Dot dot, Outline outline) {}
