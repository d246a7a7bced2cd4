package org.segcom.engine.internal.diagnosis;

import java.util.Optional;
import java.util.StringJoiner;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.controller.Memory;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Panel;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.session.Why;

/** Follows a dot back from the glass to the write that set it. */
final class DotExplainer {
    private DotExplainer() {}

    static Why explain(ModuleSnapshot snapshot, int x, int y) {
        Frame frame = snapshot.screen().frame();
        if (x < 0 || y < 0 || x >= frame.width() || y >= frame.height()) {
            throw new InputException("Dot " + x + "," + y + " lies outside the glass, whose dots run from 0,0 to "
                    + (frame.width() - 1) + "," + (frame.height() - 1));
        }
        boolean dark = frame.isDark(x, y);
        String subject = snapshot.screen()
                .shapeAt(x, y)
                .map(shape -> "Shape " + shape.name() + " (dot " + x + "," + y + ")")
                .orElse("Dot " + x + "," + y);
        StringJoiner text =
                new StringJoiner(" ").add(subject + " is " + snapshot.screen().describeDot(x, y) + ".");
        Panel.Crossing lines = snapshot.crossings().get(y * frame.width() + x).orElse(null);
        if (lines == null) {
            return new Why(x, y, dark, text + " No chip is bonded to it.", Optional.empty(), Optional.empty());
        }
        String owner = snapshot.chips().size() == 1 ? "" : " of chip " + (lines.chip() + 1);
        text.add("It lies where segment " + lines.segment() + owner + " crosses common " + lines.common() + ".");
        snapshot.override(x, y, lines)
                .ifPresent(clause -> text.add(ModuleSnapshot.capitalised(clause) + ", whatever RAM holds."));

        int cell = snapshot.cellAt(lines);
        Optional<Why.Cell> ram = cell == Drive.NONE ? Optional.empty() : Optional.of(locate(snapshot, lines, cell));
        Optional<Place> write =
                ram.flatMap(found -> snapshot.provenance().get(lines.chip()).lastWrite(cell));
        text.add(ram.map(found -> describe(found, snapshot.memoryOf(lines.chip(), cell), frame.format(), write))
                .orElse(lines.row() == Drive.NONE ? "That common is not driven." : "No RAM decides it."));
        Glass glass = snapshot.module().glass();
        if (frame.format() == PixelFormat.COLOUR && glass.bgr()) {
            text.add("This glass exchanges the chip's red and blue.");
        }
        if (frame.format() != PixelFormat.MONO && glass.inverted()) {
            text.add("This glass shows the negative of what the chip drives.");
        }
        String settings = snapshot.drive(lines.chip()).settings();
        if (!settings.isEmpty()) {
            text.add("Settings: " + settings + ".");
        }
        return new Why(x, y, dark, text.toString(), ram, write);
    }

    private static Why.Cell locate(ModuleSnapshot snapshot, Panel.Crossing lines, int cell) {
        Memory memory = snapshot.memoryOf(lines.chip(), cell);
        int index = cell - memory.firstCell();
        return new Why.Cell(
                lines.chip(),
                memory.name(),
                index / memory.columns(),
                index % memory.columns(),
                snapshot.drive(lines.chip()).bit(lines.segment(), lines.row()),
                memory.get(index));
    }

    private static String describe(Why.Cell cell, Memory memory, PixelFormat format, Optional<Place> write) {
        return "It comes from " + cell.memory() + " row " + cell.row() + ", column " + cell.column()
                + (format == PixelFormat.MONO ? ", bit " + cell.bit() : "") + ", which "
                + write.map(place -> "was last written at " + place + " and holds " + memory.hex(cell.value()))
                        .orElse(
                                cell.value() == Memory.UNWRITTEN
                                        ? "was never written"
                                        : "has held " + memory.hex(cell.value()) + " since the reset")
                + ".";
    }
}
