package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that do what a user does, in real Chromium. They share one browser, since it is slow to start. */
abstract class PageTest {
    /** Of {@link Fixtures#MODULE}, in dots. */
    static final int WIDTH = 61;

    /** For files to open. The browser saves into its {@code downloads}. */
    static Path folder;

    static Browser page;

    final Server server = Server.shared();

    @BeforeAll
    static void start() throws IOException {
        if (page == null) {
            folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser");
            page = new Browser(folder, Files.createDirectory(folder.resolve("downloads")));
            Runtime.getRuntime().addShutdownHook(new Thread(page::close));
            page.open(Server.shared().address);
        }
    }

    @BeforeEach
    void resetPage() {
        awaitCatalog();
        // They would lie over what the test points at.
        page.run("document.querySelector('#toasts').replaceChildren()");
        // The page keeps the chosen tab from one session to the next.
        page.run("document.querySelector('#tab-ram').click()");
    }

    @AfterEach
    void goHome() {
        page.run("document.querySelector('dialog[open]')?.close()");
        page.click(".brand");
        page.sees("#samples", "coffee.trace");
        server.closeSessions();
        assertThat(page.errors()).isEmpty();
    }

    /** Waits until the page knows what is installed. It asks once a second, and its forms are then drawn anew. */
    void awaitCatalog() {
        String script = "return import('/app/catalog.js').then(({ catalog }) => catalog.value.revision)";
        long revision = server.get("/api/catalog").number("revision");
        Await.eventually(() -> assertThat(page.run(script)).isEqualTo(revision));
    }

    void openDiagonal() {
        show(Fixtures.DIAGONAL, 9);
    }

    void show(String trace, int length) {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("POST", session + "/lines", trace).json();
        enter(session, length);
    }

    void enter(String session, int length) {
        page.open(server.address.resolve(session.replace("/api/sessions", "/#")));
        page.isAt(length);
    }
}
