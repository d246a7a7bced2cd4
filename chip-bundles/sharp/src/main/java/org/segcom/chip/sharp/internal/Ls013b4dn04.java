package org.segcom.chip.sharp.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;

/** Sharp's memory LCD of 96 x 96 dots. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ls013b4dn04", modules = "ls013b4dn04-96x96")
public final class Ls013b4dn04 extends MemoryLcd {
    public Ls013b4dn04() {
        super("LS013B4DN04", Specification.LS013B4DN04);
    }

    @Override
    int addressMask() {
        return 0x7F;
    }
}
