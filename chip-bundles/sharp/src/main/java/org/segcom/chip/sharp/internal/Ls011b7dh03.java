package org.segcom.chip.sharp.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;

/** Sharp's memory LCD of 160 x 68 dots. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ls011b7dh03", modules = "ls011b7dh03-160x68")
public final class Ls011b7dh03 extends MemoryLcd {
    public Ls011b7dh03() {
        super("LS011B7DH03", Specification.LIKE_LS013B4DN04);
    }
}
