package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.tool.Identifier;

/** Finding and choosing a module among all that are installed. */
class ModulePickerTest extends PageTest {
    private static final String ACTIVE = "#module-list [aria-selected=true]";
    private static final String COUNT = "#module-list + [role=status]";

    @Test
    void findsModulesByPartNumberSizeKindBusAndDescriptionInAnyOrder() {
        page.click("#type-trace");

        Map.of(
                        "S-4543A", List.of("s4543-120x32", "s4543-120x33"),
                        "192 x 65 st7525", List.of("st7525-192x65"),
                        "NT7534H-TABF1", List.of("nt7534-128x64"),
                        "nokia", List.of("pcd8544-84x48"),
                        "OLED colour 96×64", List.of("ssd1331-96x64", "ssd1331-96x64-bgr"),
                        "240x320 tft", List.of("ili9341-240x320", "st7789-240x320"),
                        "240x320 oled", List.<String>of(),
                        "i2c 192x64", List.of("st7525-192x64", "st7525-192x65", "uc1609-192x64"),
                        "character 20x4", List.of("hd44780-20x4"))
                .forEach((words, modules) -> assertThat(page.run("""
                                const [input, words] = arguments;
                                input.value = words;
                                input.dispatchEvent(new InputEvent("input"));
                                return [...document.querySelectorAll("[role=option][data-module]")]
                                  .map((option) => option.dataset.module);""", page.find("[name=module]"), words))
                        .as(words)
                        .isEqualTo(modules));
    }

    @Test
    void appliesNothingBeforeEnterAndKeepsItsSearchThroughTrafficAndNewModules() throws Exception {
        String session = server.openEmpty(Fixtures.MODULE);
        enter(session, 0);
        page.click("#module");
        page.sees(ACTIVE, Fixtures.MODULE);
        page.press("zx81", Keys.ENTER);
        page.sees(COUNT, "No module matches");
        page.press(Keys.ESCAPE);
        page.seesProperty("#module", "value", Fixtures.MODULE);

        page.press("nju", Keys.DOWN, Keys.DOWN);
        server.send("POST", session + "/lines", "cmd AF").json();
        page.isAt(1);
        LcdModule added = server.segcom
                .service(ModuleFiles.class)
                .read(Source.of("a", "format = 1\nid = nju-own\nchip = nju6452\nsize = 40 x 8\n"));
        try (AutoCloseable offered = server.offer(LcdModule.class, added)) {
            page.sees(COUNT, "4 of");
        }

        page.sees(ACTIVE, "nju6452-61x16", "61 × 16", "One NJU6452A");
        assertThat(page.find("#module").getDomAttribute("aria-activedescendant"))
                .isEqualTo(page.find(ACTIVE).getDomAttribute("id"));
        assertThat(server.get(session).string("result.setup.module")).isEqualTo(Fixtures.MODULE);
        page.press(Keys.ENTER);
        page.sees("#main-caption", "nju6452-61x16");
        page.seesProperty("#module", "ariaExpanded", "false");
    }

    @Test
    void offersIdentifysCandidatesNextToThePresentModule() throws Exception {
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf("st7525-192x64", "uc1609-192x64"))) {
            enter(server.settled(server.upload("a.trace", "cmd AF\n")), 1);
        }

        page.type("#module", Keys.DOWN, Keys.DOWN, Keys.ENTER);

        page.sees("#main-caption", "uc1609-192x64");
    }

    @Test
    void searchesTheInstalledChips() {
        page.click("#show-chips");

        page.type("#chips input", "nokia", Keys.ENTER);

        page.sees("#chips [role=status]", "1 chip, 1 module");
        page.sees("#chip-rows", "PCD8544", "pcd8544-84x48");
    }
}
