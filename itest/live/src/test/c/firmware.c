/*
 * Firmware for a 122 x 32 module with two S-4525BAs. It fills column x of page p with the byte x + 64 p.
 *
 *     firmware direct|u8g2|third-chip PORT|stdout|uart
 */
#include <stdlib.h>

#include "u8x8.h"

#include "segcom.h"

enum { CHIPS = 2, PAGES = 4, COLUMNS = 61, BUSY_OR_RESETTING = 0x90 };

static segcom lcd;

static void fill(uint8_t *bytes, int chip, int page) {
    for (int column = 0; column < COLUMNS; column++) bytes[column] = (uint8_t)(chip * COLUMNS + column + 64 * page);
}

/* Polls the status, and reads the RAM back. With no way back for answers, it waits instead. */
static int draw_directly(void) {
    uint8_t bytes[COLUMNS];
    int wrong = 0;
    segcom_reset(&lcd);
    for (int chip = 0; chip < CHIPS; chip++) {
        int status;
        segcom_select(&lcd, (uint8_t)(1 << chip));
        while ((status = segcom_status(&lcd)) >= 0 && (status & BUSY_OR_RESETTING)) segcom_wait_us(&lcd, 10);
        if (status < 0) segcom_wait_us(&lcd, 1000);
        segcom_command(&lcd, 0xA9);
        for (int page = 0; page < PAGES; page++) {
            fill(bytes, chip, page);
            segcom_command(&lcd, (uint8_t)(0xB8 | page));
            segcom_command(&lcd, 0x00);
            segcom_data(&lcd, bytes[0]);
            segcom_write(&lcd, 1, bytes + 1, COLUMNS - 1);
            segcom_command(&lcd, 0x07);
            segcom_read(&lcd); /* the dummy */
            wrong += segcom_read(&lcd) != (status < 0 ? -1 : bytes[7]);
        }
    }
    segcom_select(&lcd, 3);
    segcom_command(&lcd, 0xAF);
    return wrong;
}

static void transfer(int chip, uint8_t *commands, uint8_t command_count, uint8_t *data, uint8_t data_count) {
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_START_TRANSFER, (uint8_t)chip, NULL);
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_SET_DC, 0, NULL);
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_SEND, command_count, commands);
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_SET_DC, 1, NULL);
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_SEND, data_count, data);
    segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_END_TRANSFER, (uint8_t)chip, NULL);
}

/* Sends the messages that u8g2 would: a reset pulse, and then a transfer for each chip and page. */
static int draw_as_u8g2(int first_chip) {
    uint8_t bytes[COLUMNS], start[] = {0xA9}, on[] = {0xAF};
    int refused = !segcom_u8x8_byte(&lcd, U8X8_MSG_BYTE_INIT, 0, NULL);
    for (int step = 0; step < 3; step++) {
        segcom_u8x8_gpio_and_delay(&lcd, U8X8_MSG_GPIO_RESET, step != 1);
        segcom_u8x8_gpio_and_delay(&lcd, U8X8_MSG_DELAY_MILLI, 2);
    }
    for (int chip = 0; chip < CHIPS; chip++) {
        transfer(first_chip + chip, start, 1, NULL, 0);
        for (int page = 0; page < PAGES; page++) {
            uint8_t address[] = {0x00, (uint8_t)(0xB8 | page)};
            fill(bytes, chip, page);
            transfer(first_chip + chip, address, 2, bytes, COLUMNS);
        }
    }
    for (int chip = 0; chip < CHIPS; chip++) transfer(first_chip + chip, on, 1, NULL, 0);
    return refused;
}

static void put_on_uart(char character) { putchar(character); }

int main(int count, char **words) {
    int wrong = 0;
    if (count != 3) return 2;
    if (strcmp(words[2], "stdout") == 0) {
        segcom_open_file(&lcd, stdout, NULL);
    } else if (strcmp(words[2], "uart") == 0) {
        segcom_open(&lcd, put_on_uart, NULL);
    } else {
        segcom_connect(&lcd, atoi(words[2]));
    }

    if (strcmp(words[1], "third-chip") == 0) {
        segcom_select(&lcd, 4);
        segcom_command(&lcd, 0xAF);
    } else if (strcmp(words[1], "direct") == 0) {
        wrong = draw_directly();
    } else {
        /* u8g2 numbers the halves of an SED1520 from 0, and those of a KS0108 from 1. */
        wrong = draw_as_u8g2(strcmp(words[1], "u8g2-ks0108") == 0);
    }

    if (segcom_close(&lcd) != 0 || wrong > 0) {
        fprintf(stderr, "%d wrong; %s\n", wrong, lcd.error);
        return 1;
    }
    return 0;
}
