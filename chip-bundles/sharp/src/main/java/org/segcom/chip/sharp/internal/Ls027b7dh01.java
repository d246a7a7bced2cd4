package org.segcom.chip.sharp.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;

/** Sharp's memory LCD of 400 x 240 dots. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ls027b7dh01", modules = "ls027b7dh01-400x240")
public final class Ls027b7dh01 extends MemoryLcd {
    public Ls027b7dh01() {
        super("LS027B7DH01", Specification.LS027B7DH01);
    }
}
