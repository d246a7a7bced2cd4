package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless Chromium. Each action and check waits until the page is ready for it. */
final class Browser implements AutoCloseable {
    /** The margin round the dots of a glass, in dots. */
    private static final int MARGIN = 3;

    private static final Pattern PORT = Pattern.compile("started successfully on port (\\d+)");

    private final Process chromedriver;
    private final RemoteWebDriver driver;

    Browser(Path folder, Path downloads) throws IOException {
        Path chromium = program("chromium");
        Path log = folder.resolve("chromedriver.log");
        chromedriver = new ProcessBuilder(program("chromedriver").toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Await.eventually(() -> assertThat(log).content().containsPattern(PORT));
            String port = PORT.matcher(Files.readString(log))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            Map<String, Object> options = Map.of(
                    "binary", chromium.toString(),
                    "args", arguments(),
                    "prefs", Map.of("download.default_directory", downloads.toString()));
            driver = new RemoteWebDriver(
                    URI.create("http://127.0.0.1:" + port).toURL(),
                    new ImmutableCapabilities(
                            "goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "SEVERE")),
                    false);
        } catch (IOException | RuntimeException | AssertionError failure) {
            chromedriver.destroy();
            throw failure;
        }
    }

    private static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(found.isPresent() || System.getenv("SEGCOM_CI") != null, name + " is not on PATH");
        return found.orElseThrow(() -> new AssertionError("CI needs " + name + " on PATH"));
    }

    private static List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--window-size=1366,860",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                // The page has to work with no other host in reach.
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add("--no-sandbox");
        }
        return arguments;
    }

    void open(URI address) {
        driver.get(address.toString());
    }

    void reload() {
        driver.navigate().refresh();
    }

    void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void click(String selector) {
        Await.eventually(() -> find(selector).click());
    }

    /** Chooses in a select, or in the module picker. */
    void choose(String control, String value) {
        Await.eventually(() -> {
            WebElement found = find(control);
            if (found.getTagName().equals("select")) {
                find(control + " option[value='" + value + "']").click();
            } else {
                found.click();
                find("#" + found.getDomAttribute("aria-controls") + " [data-module='" + value + "']")
                        .click();
            }
        });
    }

    void type(String selector, CharSequence... keys) {
        Await.eventually(() -> find(selector).sendKeys(keys));
    }

    /** Presses keys, wherever the focus is. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    /** Drops a file on the page, with the events that a desktop sends. */
    void drop(String name, String content) {
        run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                for (const type of ["dragover", "drop"]) {
                  document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
                }""", name, content);
    }

    void sees(String selector, String... texts) {
        Await.eventually(() -> assertThat(find(selector).getText()).as(selector).contains(texts));
    }

    void seesProperty(String selector, String property, String value) {
        Await.eventually(() ->
                assertThat(find(selector).getDomProperty(property)).as(selector).isEqualTo(value));
    }

    void isAt(int position) {
        seesProperty("#position", "value", Integer.toString(position));
    }

    /** Clicks a dot of a graphic glass that is this many dots wide. */
    void clickDot(int width, int x, int y) {
        WebElement glass = find("#glass");
        Dimension size = glass.getSize();
        double pitch = (double) size.width / (width + 2 * MARGIN);
        int right = (int) Math.round((MARGIN + x + 0.5) * pitch - size.width / 2.0);
        int down = (int) Math.round((MARGIN + y + 0.5) * pitch - size.height / 2.0);
        actions().moveToElement(glass, right, down).click().perform();
    }

    /** Checks the top left dots as they are painted: {@code #} dark, {@code .} clear, {@code R} red, {@code B} blue. */
    void seesDots(String canvas, int width, String... rows) {
        String script = """
                const [canvas, width, rows, margin] = arguments;
                const pitch = canvas.width / (width + 2 * margin);
                const at = (dot) => (margin + dot + 0.5) * pitch;
                return rows.map((row, y) => [...row].map((_, x) => {
                  const [red, green, blue] = canvas.getContext("2d").getImageData(at(x), at(y), 1, 1).data;
                  return red > green + 60 ? "R" : blue > red + 40 ? "B" : green < 100 ? "#" : ".";
                }).join(""));""";
        Await.eventually(() -> assertThat(run(script, find(canvas), width, List.of(rows), MARGIN))
                .isEqualTo(List.of(rows)));
    }

    /** Starts a gesture of the mouse or the keyboard. */
    Actions actions() {
        return new Actions(driver, Duration.ZERO);
    }

    void back() {
        driver.navigate().back();
    }

    void hasFocusOn(String selector) {
        Await.eventually(() -> assertThat(driver.switchTo().activeElement()).isEqualTo(find(selector)));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Returns the errors since the last call, but for error answers, which the page shows for itself. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("\\S+/api/.* responded with a status of 4.*"))
                .toList();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            chromedriver.destroy();
        }
    }
}
