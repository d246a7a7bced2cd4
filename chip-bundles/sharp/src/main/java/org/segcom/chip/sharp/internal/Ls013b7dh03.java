package org.segcom.chip.sharp.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;

/** Sharp's memory LCD of 128 x 128 dots. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ls013b7dh03", modules = "ls013b7dh03-128x128")
public final class Ls013b7dh03 extends MemoryLcd {
    public Ls013b7dh03() {
        super("LS013B7DH03", Specification.LIKE_LS013B4DN04);
    }
}
