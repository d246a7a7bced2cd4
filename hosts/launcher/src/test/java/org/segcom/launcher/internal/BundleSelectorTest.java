package org.segcom.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.segcom.api.host.Workbench;

class BundleSelectorTest {
    private static final String PLUG_IN = "Service-Component: OSGI-INF/a.xml";
    private static final BundleFile API = bundle("org.segcom.api", "Export-Package: org.segcom.api");

    private static BundleFile bundle(String name, String... headers) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name + ";singleton:=true");
        for (String header : headers) {
            String[] parts = header.split(": ", 2);
            manifest.getMainAttributes().putValue(parts[0], parts[1]);
        }
        return new BundleFile(Path.of(name), manifest);
    }

    private static List<String> names(BundleSelector selector) {
        return selector.bundlesFor(List.of()).stream()
                .map(file -> file.symbolicName())
                .toList();
    }

    @Test
    void takesPlugInsAfterWhatTheyNeedAndNothingElse() {
        BundleSelector selector = new BundleSelector(List.of(
                API,
                bundle(
                        "chip",
                        PLUG_IN,
                        "Import-Package: org.segcom.api;version=\"[1,2)\",org.osgi.framework,maths,log;resolution:=optional",
                        "Require-Capability: osgi.extender;filter:=\"(&(osgi.extender=osgi.component)(version>=1.5))\""),
                bundle("foreign", PLUG_IN, "Import-Package: maths"),
                bundle("framework", "Export-Package: org.osgi.framework"),
                bundle("log", "Export-Package: log"),
                bundle("maths", "Export-Package: numbers;maths;uses:=\"log,other\";version=1"),
                bundle(
                        "scr",
                        "Provide-Capability: osgi.extender;osgi.extender=\"osgi.component\";version:Version=1.5")));

        assertThat(names(selector)).containsExactly("maths", "scr", "chip");
    }

    @Test
    void takesAKitThatNothingNeedsYetButNotOneForTests() {
        BundleSelector selector = new BundleSelector(List.of(
                API,
                bundle("org.segcom.kit", "Export-Package: kit", "Import-Package: org.segcom.api,java.util"),
                bundle("org.segcom.testkit", "Export-Package: testkit", "Import-Package: org.segcom.api,org.junit")));

        assertThat(names(selector)).containsExactly("org.segcom.kit");
    }

    @Test
    void aHostThatIsLeftOutTakesOnlyItsOwnLibrariesWithIt() {
        BundleSelector selector = new BundleSelector(List.of(
                API,
                bundle(
                        "workbench",
                        PLUG_IN,
                        "Import-Package: org.segcom.api.host,http,json",
                        "Provide-Capability: osgi.service;objectClass:List<String>=\"a.B,org.segcom.api.host.Workbench\""),
                bundle("report", PLUG_IN, "Import-Package: org.segcom.api,json"),
                bundle("http", "Export-Package: http"),
                bundle("json", "Export-Package: json")));

        selector.leaveOut(Workbench.class);

        assertThat(names(selector)).containsExactly("json", "report");
    }

    @Test
    void takesTheVersionOfALibraryThatFitsAndPassesOverAMalformedJar() {
        BundleSelector selector = new BundleSelector(List.of(
                API,
                bundle("chip", PLUG_IN, "Import-Package: org.segcom.api,maths;version=\"[2,3)\""),
                bundle("malformed", "Export-Package: maths;version=two"),
                bundle("old", "Export-Package: maths;version=1"),
                bundle("new", "Export-Package: maths;version=2")));

        assertThat(names(selector)).containsExactly("new", "chip");
    }

    @Test
    void leavesWhatOnlyAWaitingBusNeedsUntilThatStarts() {
        BundleFile bus = bundle(
                "bus",
                PLUG_IN,
                "Import-Package: org.segcom.api.transport,maths",
                "Provide-Capability: segcom.bus;segcom.bus=can");
        BundleSelector selector = new BundleSelector(List.of(API, bus, bundle("maths", "Export-Package: maths")));

        selector.startChipsLazily();

        assertThat(bus.ids()).containsExactly("can");
        assertThat(names(selector)).containsExactly("bus");
        assertThat(selector.neededBy(bus)).extracting(BundleFile::symbolicName).containsExactly("maths");
    }

    @Test
    void aMergedJarGetsAnExplanation() {
        assertThatThrownBy(() -> new BundleSelector(List.of())).hasMessageContaining("cannot be merged into one jar");
    }
}
