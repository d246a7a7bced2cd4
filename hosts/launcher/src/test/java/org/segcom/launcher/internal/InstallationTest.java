package org.segcom.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, XDG_DATA_HOME, /data, /data",
        "Linux, XDG_DATA_HOME, relative, /user/.local/share",
        "Linux, HOME, /home, /home/.local/share",
        "Mac OS X, XDG_DATA_HOME, '', /user/Library/Application Support",
        "Windows 11, LOCALAPPDATA, /local, /local",
        "Windows 11, XDG_DATA_HOME, /data, /data"
    })
    void findsThePlatformsFolder(String platform, String variable, String value, Path folder) {
        Properties system = new Properties();
        system.setProperty("os.name", platform);
        system.setProperty("user.home", "/user");

        assertThat(Installation.dataHome(Map.of(variable, value), system)).isEqualTo(folder);
    }
}
