package org.segcom.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Setups;
import org.segcom.hostkit.internal.SetupService;

/** The lines in which a trace states its set-up. What is read must come back the same once it has been written. */
final class SetupTarget implements Target {
    private final Setups setups = new SetupService();

    @Override
    public void parse(byte[] input) {
        read(new String(input, StandardCharsets.UTF_8).lines().toList())
                // Only a session writes its set-up, and that has a module.
                .filter(stated -> stated.moduleId().isPresent())
                .map(setups::comments)
                // Control characters are escaped for good, and no installed id has one.
                .filter(written -> !written.get(0).contains("\\"))
                .ifPresent(this::requireSameAgain);
    }

    private void requireSameAgain(List<String> written) {
        try {
            List<String> again = setups.comments(read(written).orElseThrow());
            Reading.require(again.equals(written), again + " equals " + written);
        } catch (InputException refusal) {
            throw new AssertionError(written + " was written, but is refused", refusal);
        }
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                #! segcom-setup --module m --bus=spi --map 'SCL=Channel 0' --strap "SA0=1" --mirror xy # a note
                #! segcom-setup --vdd 3.3 --vdd2 3V --vlcd 9 --bias 1/5 --clock 18kHz --temperature -5 --began-late no
                """, """
                #! segcom-setup --module m --chip-bundle org.example --rom a.rom
                #! segcom-file rom c2VnY29tLXJvbSAxCg==
                """);
    }

    private Optional<SessionOptions> read(List<String> lines) {
        return setups.read(
                "input", lines.stream().map(text -> new Comment(1, text)).toList());
    }
}
