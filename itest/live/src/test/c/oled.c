/*
 * Firmware for a 128 x 32 SSD1306 on I2C. It fills column x of page p with the byte x + 64 p, and takes a screenshot
 * before and after. On a port it then prints the answer to a query.
 *
 *     oled wire|u8g2 PORT|stdout
 */
#include <stdlib.h>

#include "u8x8.h"

#include "segcom.h"

enum { ADDRESS = 0x3D, SENSOR = 0x76, PAGES = 4, COLUMNS = 128 };

static segcom lcd;
static int as_u8g2;

static void tell(uint8_t message, uint8_t argument, void *pointer) {
    segcom_u8x8_i2c_byte(&lcd, ADDRESS << 1, message, argument, pointer);
}

static void transfer(uint8_t control, uint8_t *bytes, uint8_t count) {
    if (as_u8g2) {
        tell(U8X8_MSG_BYTE_START_TRANSFER, 0, NULL);
        tell(U8X8_MSG_BYTE_SEND, 1, &control);
        segcom_u8x8_gpio_and_delay(&lcd, U8X8_MSG_DELAY_MILLI, 1);
        tell(U8X8_MSG_BYTE_SEND, count, bytes);
        tell(U8X8_MSG_BYTE_END_TRANSFER, 0, NULL);
    } else {
        segcom_i2c_begin(&lcd, ADDRESS);
        segcom_i2c_byte(&lcd, control);
        segcom_i2c_write(&lcd, bytes, count);
        segcom_i2c_end(&lcd);
    }
}

int main(int count, char **words) {
    static char answer[8192];
    uint8_t start[] = {0xA8, 0x1F, 0xDA, 0x02, 0xA1, 0xC8, 0x8D, 0x14, 0x20, 0x00}, on[] = {0xAF}, bytes[COLUMNS];
    if (count != 3) return 2;
    as_u8g2 = strcmp(words[1], "u8g2") == 0;
    if (strcmp(words[2], "stdout") == 0) {
        segcom_open_file(&lcd, stdout, NULL);
    } else {
        segcom_connect(&lcd, atoi(words[2]));
    }

    segcom_i2c(&lcd, SENSOR, start, 2);
    transfer(0x00, start, sizeof start);
    segcom_screenshot(&lcd, "before-anything-has-been-drawn");
    for (int page = 0; page < PAGES; page++) {
        for (int column = 0; column < COLUMNS; column++) bytes[column] = (uint8_t)(column + 64 * page);
        transfer(0x40, bytes, COLUMNS);
    }
    transfer(0x00, on, 1);
    segcom_screenshot(&lcd, "pattern");

    if (atoi(words[2]) > 0 && segcom_ask(&lcd, "picture?", answer, sizeof answer) == 0) puts(answer);
    if (segcom_close(&lcd) != 0) {
        fprintf(stderr, "%s\n", lcd.error);
        return 1;
    }
    return 0;
}
