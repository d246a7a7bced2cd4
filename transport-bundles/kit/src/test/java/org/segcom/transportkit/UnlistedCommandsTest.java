package org.segcom.transportkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.CommandParameters;

final class UnlistedCommandsTest {
    @Test
    void countsEachUnlistedCommandOnceAndNoParameter() {
        UnlistedCommands commands = new UnlistedCommands(ToyTransport.PROFILE
                .withCommands(Set.of(0x21, 0xAF))
                .withOption(new CommandParameters(Map.of(0x21, 2))));
        IntStream.of(0x21, 0x00, 0x7F, 0x13, 0xAF, 0x13, 0x14).forEach(command -> commands.add(0, command));

        assertThat(commands.unlisted().count()).isEqualTo(2);
    }
}
