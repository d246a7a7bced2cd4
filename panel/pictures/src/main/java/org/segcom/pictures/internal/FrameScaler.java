package org.segcom.pictures.internal;

import org.segcom.api.panel.Frame;

/** Makes frames smaller. */
final class FrameScaler {
    /** How far to look for the background: about half a small letter. */
    private static final int SURROUNDINGS = 4;

    private FrameScaler() {}

    /** Keeps thin lines, whether they are dark on clear or clear on dark. */
    static Frame shrink(Frame frame, int width, int height) {
        return FrameComparison.frame(width, height, (x, y) -> {
            int top = y * frame.height() / height;
            int bottom = (y + 1) * frame.height() / height;
            int left = x * frame.width() / width;
            int right = (x + 1) * frame.width() / width;
            double share = darkShare(frame, left, top, right, bottom, 0);
            boolean mixed = share > 0 && share < 1;
            return mixed ? share > darkShare(frame, left, top, right, bottom, SURROUNDINGS) : share > 0;
        });
    }

    /** Gives each new dot the mean levels of those that it stands for. */
    static Frame average(Frame frame, int width, int height) {
        return ColourComparison.frame(width, height, (x, y) -> {
            int top = y * frame.height() / height;
            int bottom = (y + 1) * frame.height() / height;
            int left = x * frame.width() / width;
            int right = (x + 1) * frame.width() / width;
            int mean = 0;
            for (int shift = 0; shift < 24; shift += Byte.SIZE) {
                int sum = 0;
                for (int row = top; row < bottom; row++) {
                    for (int column = left; column < right; column++) {
                        sum += frame.levels(column, row) >> shift & 0xFF;
                    }
                }
                mean |= (sum / ((bottom - top) * (right - left))) << shift;
            }
            return mean;
        });
    }

    private static double darkShare(Frame frame, int left, int top, int right, int bottom, int margin) {
        int dark = 0;
        int all = 0;
        for (int y = Math.max(0, top - margin); y < Math.min(frame.height(), bottom + margin); y++) {
            for (int x = Math.max(0, left - margin); x < Math.min(frame.width(), right + margin); x++) {
                dark += frame.isDark(x, y) ? 1 : 0;
                all++;
            }
        }
        return (double) dark / all;
    }
}
