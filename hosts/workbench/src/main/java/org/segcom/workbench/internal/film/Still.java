package org.segcom.workbench.internal.film;

import java.util.List;

/**
 * One screen of a film.
 *
 * @param time when it was complete; the steps of a hardware scroll differ in this, and not in their position
 * @param began when its drawing began, and so the screen before it ended
 */
record Still(long position, long time, long began, List<String> readings) {}
