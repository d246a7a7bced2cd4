package org.segcom.chip.sharp.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;

/** Sharp's memory LCD of 144 x 168 dots. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ls013b7dh05", modules = "ls013b7dh05-144x168")
public final class Ls013b7dh05 extends MemoryLcd {
    public Ls013b7dh05() {
        super("LS013B7DH05", Specification.LIKE_LS013B4DN04);
    }
}
