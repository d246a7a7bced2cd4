package org.segcom.plugins.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalMavenRepositoryTest {
    @Test
    void anOptionWinsOverTheSettingsAndThoseOverTheDefault(@TempDir Path home) throws IOException {
        Properties system = new Properties();
        system.setProperty("user.home", home.toString());
        assertThat(LocalMavenRepository.find(Map.of(), system)).isEqualTo(home.resolve(".m2/repository"));

        Files.writeString(Files.createDirectory(home.resolve(".m2")).resolve("settings.xml"), """
                <settings>
                  <!-- <localRepository>old</localRepository> -->
                  <localRepository>${user.home}/jars</localRepository>
                </settings>
                """);
        assertThat(LocalMavenRepository.find(Map.of(), system)).isEqualTo(home.resolve("jars"));

        assertThat(LocalMavenRepository.find(Map.of("MAVEN_OPTS", "-Dmaven.repo.local=/cache -Xmx1g"), system))
                .isEqualTo(Path.of("/cache"));
    }
}
