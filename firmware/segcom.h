/*
 * segcom.h: use segcom as the display of firmware that runs on a desktop or in a simulator.
 *
 * It turns bus accesses into trace lines. Header only, C99 or C++, with no heap and no printf.
 *
 *     segcom lcd;
 *     if (segcom_connect(&lcd, port) != 0) ...     the port that `segcom listen` printed
 *     segcom_command(&lcd, 0xAF);
 *     segcom_data(&lcd, 0x55);
 *     int status = segcom_status(&lcd);
 *     segcom_screenshot(&lcd, "main-menu");
 *     if (segcom_close(&lcd) != 0) ...             lcd.error says why
 *
 * A driver for I2C calls segcom_i2c in place of segcom_command and segcom_data, with the bytes that it would send.
 *
 * Define SEGCOM_NO_STDIO or SEGCOM_NO_SOCKETS to leave those parts out. For the u8g2 callbacks, include u8g2.h or
 * u8x8.h first.
 *
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef SEGCOM_H
#define SEGCOM_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifndef SEGCOM_NO_STDIO
#include <stdio.h>
#endif

#if !defined(SEGCOM_NO_SOCKETS) && (defined(__unix__) || defined(__APPLE__))
#define SEGCOM_SOCKETS
#include <arpa/inet.h>
#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

/* The bytes kept for a trace line (at least 24) and for an error message. A small target may define them smaller. */
#ifndef SEGCOM_LINE_SIZE
#define SEGCOM_LINE_SIZE 104
#endif
#if SEGCOM_LINE_SIZE < 24
#error "SEGCOM_LINE_SIZE must be at least 24"
#endif
#ifndef SEGCOM_ERROR_SIZE
#define SEGCOM_ERROR_SIZE 160
#endif

/* One display. Read `error`; the other members are private. */
typedef struct segcom {
    char error[SEGCOM_ERROR_SIZE]; /* the first failure, or empty; nothing is sent after one */
    void (*put)(char);
    int (*get)(void);
    void *out, *in;
    int socket;
    uint8_t selects, a0, in_reset, numbering, in_transfer;
    char run; /* the first letter of the step, while more bytes may join the line */
    uint32_t held_wait_us;
    size_t length;
    char line[SEGCOM_LINE_SIZE];
} segcom;

/* ---- Private ---- */

static inline void segcom_fail_(segcom *lcd, const char *cause) {
    if (!lcd->error[0]) {
        size_t length = strlen(cause);
        memcpy(lcd->error, cause, length < sizeof lcd->error ? length : sizeof lcd->error - 1);
    }
}

static inline int segcom_get_(segcom *lcd) {
#ifdef SEGCOM_SOCKETS
    while (lcd->socket >= 0) {
        unsigned char byte;
        ssize_t count = recv(lcd->socket, &byte, 1, 0);
        if (count >= 0 || errno != EINTR) return count == 1 ? byte : -1;
    }
#endif
#ifndef SEGCOM_NO_STDIO
    if (lcd->in) return getc((FILE *)lcd->in);
#endif
    return lcd->get ? lcd->get() : -1;
}

/* Reads an answer and returns its byte, or -1 at the end. Any other line becomes the error, and also gives -1. */
static inline int segcom_answer_(segcom *lcd) {
    char text[SEGCOM_ERROR_SIZE + 2];
    size_t length = 0;
    int value = 0, c;
    while ((c = segcom_get_(lcd)) >= 0 && c != '\n') {
        if (c == '\r' || length == sizeof text - 1) continue;
        text[length++] = (char)c;
        c = c >= '0' && c <= '9' ? c - '0' : c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
        value = value < 0 || c < 0 || length > 2 ? -1 : value * 16 + c;
    }
    if (length == 2 && value >= 0) return value;
    text[length] = '\0';
    segcom_fail_(lcd, text);
    return -1;
}

#ifdef SEGCOM_SOCKETS
static inline void segcom_send_(segcom *lcd, const char *text, size_t length) {
    while (length > 0) {
#ifdef MSG_NOSIGNAL
        ssize_t count = send(lcd->socket, text, length, MSG_NOSIGNAL);
#else
        ssize_t count = send(lcd->socket, text, length, 0);
#endif
        if (count >= 0) {
            text += count;
            length -= (size_t)count;
        } else if (errno != EINTR) {
            segcom_answer_(lcd); /* segcom may have said why */
            segcom_fail_(lcd, "segcom closed the connection");
            return;
        }
    }
}
#endif

/* Sends the buffer, which may hold only a part of a line. */
static inline void segcom_empty_(segcom *lcd) {
    size_t length = lcd->length, index;
    lcd->length = 0;
    if (lcd->error[0]) return;
#ifdef SEGCOM_SOCKETS
    if (lcd->socket >= 0) segcom_send_(lcd, lcd->line, length);
#endif
#ifndef SEGCOM_NO_STDIO
    if (lcd->out && fwrite(lcd->line, 1, length, (FILE *)lcd->out) != length) segcom_fail_(lcd, "cannot write");
#endif
    for (index = 0; lcd->put && index < length; index++) lcd->put(lcd->line[index]);
}

/* Adds a character to a line of any length, and leaves room for its end. */
static inline void segcom_put_(segcom *lcd, char character) {
    if (lcd->length + 2 > sizeof lcd->line) segcom_empty_(lcd);
    lcd->line[lcd->length++] = character;
}

static inline void segcom_put_byte_(segcom *lcd, uint8_t byte) {
    segcom_put_(lcd, ' ');
    segcom_put_(lcd, "0123456789ABCDEF"[byte >> 4]);
    segcom_put_(lcd, "0123456789ABCDEF"[byte & 15]);
}

static inline void segcom_end_line_(segcom *lcd) {
    if (lcd->in_transfer) segcom_fail_(lcd, "an I2C transfer was not ended with segcom_i2c_end");
    lcd->run = 0;
    if (lcd->length == 0) return;
    lcd->line[lcd->length++] = '\n';
    segcom_empty_(lcd);
}

static inline void segcom_begin_line_(segcom *lcd, const char *text) {
    segcom_end_line_(lcd);
    while (*text) segcom_put_(lcd, *text++);
}

static inline int segcom_has_answers_(const segcom *lcd) { return lcd->socket >= 0 || lcd->in || lcd->get; }

/* ---- Opening ---- */

/* Sends each character to `put`, such as a UART's. `get` gives answers, or a negative number; it may be NULL. */
static inline void segcom_open(segcom *lcd, void (*put)(char), int (*get)(void)) {
    memset(lcd, 0, sizeof *lcd);
    lcd->put = put;
    lcd->get = get;
    lcd->socket = -1;
    lcd->selects = 1;
}

#ifndef SEGCOM_NO_STDIO
/* Writes the trace to a file or a pipe, which stays the caller's to close. `in` gives answers, and may be NULL. */
static inline void segcom_open_file(segcom *lcd, FILE *out, FILE *in) {
    segcom_open(lcd, NULL, NULL);
    lcd->out = out;
    lcd->in = in;
}
#endif

#ifdef SEGCOM_SOCKETS
/* Connects to a live port on this machine. Returns 0, or -1 with the cause in `error`. */
static inline int segcom_connect(segcom *lcd, int port) {
    struct sockaddr_in address;
    int on = 1;
    segcom_open(lcd, NULL, NULL);
    if (port < 1 || port > 0xFFFF) {
        segcom_fail_(lcd, "a port number lies between 1 and 65535");
        return -1;
    }
    memset(&address, 0, sizeof address);
    address.sin_family = AF_INET;
    address.sin_port = htons((uint16_t)port);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    lcd->socket = socket(AF_INET, SOCK_STREAM, 0);
    if (lcd->socket < 0 || connect(lcd->socket, (struct sockaddr *)&address, sizeof address) != 0) {
        segcom_fail_(lcd, strerror(errno));
        if (lcd->socket >= 0) close(lcd->socket);
        lcd->socket = -1;
        return -1;
    }
    setsockopt(lcd->socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
#ifdef SO_NOSIGPIPE
    setsockopt(lcd->socket, SOL_SOCKET, SO_NOSIGPIPE, &on, sizeof on);
#endif
    return 0;
}
#endif

/* ---- The bus ---- */

/* Sends the buffered trace. Call it at the end of a frame, so that a viewer sees all of it. */
static inline void segcom_flush(segcom *lcd) {
    if (!lcd->in_transfer) segcom_end_line_(lcd);
#ifndef SEGCOM_NO_STDIO
    if (lcd->out && fflush((FILE *)lcd->out) != 0) segcom_fail_(lcd, "cannot write");
#endif
}

/* Writes bytes with A0 at a level. */
static inline void segcom_write(segcom *lcd, int a0, const uint8_t *bytes, size_t count) {
    const char *step = a0 ? "data" : "cmd";
    for (; count > 0; count--, bytes++) {
        if (lcd->run != step[0] || lcd->length + 4 > sizeof lcd->line) segcom_begin_line_(lcd, step);
        lcd->run = step[0];
        segcom_put_byte_(lcd, *bytes);
    }
}

static inline void segcom_command(segcom *lcd, uint8_t byte) { segcom_write(lcd, 0, &byte, 1); }

static inline void segcom_data(segcom *lcd, uint8_t byte) { segcom_write(lcd, 1, &byte, 1); }

static inline int segcom_read_(segcom *lcd, const char *step) {
    int value;
    segcom_begin_line_(lcd, step);
    segcom_flush(lcd);
    if (lcd->error[0] || !segcom_has_answers_(lcd)) return -1;
    value = segcom_answer_(lcd);
    if (value < 0) segcom_fail_(lcd, "segcom gave no answer");
    return value;
}

/* Reads with A0 low. Returns the byte, or -1 after a failure or with no way back for answers. */
static inline int segcom_status(segcom *lcd) { return segcom_read_(lcd, "status ??"); }

/* Reads with A0 high; see segcom_status. */
static inline int segcom_read(segcom *lcd) { return segcom_read_(lcd, "read ??"); }

/* Chooses the chips or enable lines that later accesses reach: 1 for the first, 2 for the second, 3 for both. */
static inline void segcom_select(segcom *lcd, uint8_t mask) {
    int bit;
    if (mask == lcd->selects || mask == 0) return;
    lcd->selects = mask;
    segcom_begin_line_(lcd, "select");
    for (bit = 0; bit < 8; bit++) {
        if (mask >> bit & 1) {
            lcd->line[lcd->length++] = ' ';
            lcd->line[lcd->length++] = (char)('1' + bit);
        }
    }
}

/* Gives a complete reset pulse. The chip then needs its reset time. */
static inline void segcom_reset(segcom *lcd) { segcom_begin_line_(lcd, "reset"); }

/* Lets simulated time pass. It does not sleep. Within an I2C transfer, where u8g2 waits too, it counts at the end. */
static inline void segcom_wait_us(segcom *lcd, uint32_t microseconds) {
    uint32_t unit = 1;
    if (lcd->in_transfer) {
        lcd->held_wait_us += microseconds;
        return;
    }
    segcom_begin_line_(lcd, "wait ");
    while (microseconds / unit >= 10) unit *= 10;
    for (; unit > 0; unit /= 10) lcd->line[lcd->length++] = (char)('0' + microseconds / unit % 10);
    lcd->line[lcd->length++] = 'u';
    lcd->line[lcd->length++] = 's';
    segcom_flush(lcd);
}

/* ---- I2C ---- */

/* Begins a write to a 7-bit address, such as 0x3C. Only bytes and waits may come before its end. */
static inline void segcom_i2c_begin(segcom *lcd, uint8_t address) {
    segcom_begin_line_(lcd, "i2c");
    segcom_put_byte_(lcd, address);
    lcd->in_transfer = 1;
}

/* Adds bytes to the transfer, as they go over the wire: control bytes and all. */
static inline void segcom_i2c_write(segcom *lcd, const uint8_t *bytes, size_t count) {
    if (!lcd->in_transfer) segcom_fail_(lcd, "an I2C transfer was not begun with segcom_i2c_begin");
    for (; count > 0; count--) segcom_put_byte_(lcd, *bytes++);
}

static inline void segcom_i2c_byte(segcom *lcd, uint8_t byte) { segcom_i2c_write(lcd, &byte, 1); }

/* Ends the transfer with a STOP, and sends it. */
static inline void segcom_i2c_end(segcom *lcd) {
    lcd->in_transfer = 0;
    if (lcd->held_wait_us > 0) segcom_wait_us(lcd, lcd->held_wait_us);
    lcd->held_wait_us = 0;
    segcom_flush(lcd);
}

/* Makes a whole transfer. */
static inline void segcom_i2c(segcom *lcd, uint8_t address, const uint8_t *bytes, size_t count) {
    segcom_i2c_begin(lcd, address);
    segcom_i2c_write(lcd, bytes, count);
    segcom_i2c_end(lcd);
}

/* ---- Looking at the glass ---- */

/* Marks this moment for `--screenshots`. The name may hold letters, digits and - _ + . */
static inline void segcom_screenshot(segcom *lcd, const char *name) {
    /* segcom judges the name, but these would end it early or add a step. */
    if (name[strcspn(name, " \t\f\r\n,{}")]) segcom_fail_(lcd, "the name of a screenshot must be one word");
    segcom_begin_line_(lcd, "screenshot ");
    while (*name) segcom_put_(lcd, *name++);
    segcom_flush(lcd);
}

/*
 * Sends a query such as "picture?" or "findings?" to a live port, and stores the line of JSON that comes back.
 * Returns 0, or -1 with the cause in `error`.
 */
static inline int segcom_ask(segcom *lcd, const char *query, char *answer, size_t size) {
    size_t length = 0;
    int c = -1;
    if (!segcom_has_answers_(lcd)) segcom_fail_(lcd, "there is no way back for an answer");
    if (!*query || query[strlen(query) - 1] != '?') segcom_fail_(lcd, "a query ends in a question mark");
    segcom_begin_line_(lcd, query);
    segcom_flush(lcd);
    while (!lcd->error[0] && (c = segcom_get_(lcd)) >= 0 && c != '\n') {
        if (c != '\r' && ++length < size) answer[length - 1] = (char)c;
    }
    if (size > 0) answer[length < size ? length : size - 1] = '\0';
    if (size > 0 && strncmp(answer, "error:", 6) == 0) segcom_fail_(lcd, answer);
    if (c < 0) segcom_fail_(lcd, "segcom gave no answer");
    if (length >= size) segcom_fail_(lcd, "the answer does not fit its buffer");
    return lcd->error[0] ? -1 : 0;
}

/* ---- Closing ---- */

/* Ends the trace. On a socket it waits until segcom has applied all of it. Returns 0, or -1 if anything failed. */
static inline int segcom_close(segcom *lcd) {
    segcom_i2c_end(lcd);
#ifdef SEGCOM_SOCKETS
    if (lcd->socket >= 0) {
        shutdown(lcd->socket, SHUT_WR);
        segcom_answer_(lcd);
        close(lcd->socket);
        lcd->socket = -1;
    }
#endif
    return lcd->error[0] ? -1 : 0;
}

/* ---- u8g2 ---- */

#ifdef U8X8_MSG_BYTE_SEND
/* Returns the chips that a transfer is for. u8g2 numbers them in three ways, and its first transfer shows which. */
static inline uint8_t segcom_u8x8_chips_(segcom *lcd, uint8_t argument) {
    enum {
        INDEX = 1,    /* 0, and 1 for the second half of an SED1520 */
        MASK,         /* 1 and 2, for a KS0108 of 128 x 64 */
        INVERTED_MASK /* 6, 5 and 3, for one of 192 x 64 */
    };
    if (!lcd->numbering) lcd->numbering = argument == 0 ? INDEX : argument <= 2 ? MASK : INVERTED_MASK;
    if (lcd->numbering == INDEX) return argument ? 2 : 1;
    return lcd->numbering == MASK ? argument : (uint8_t)(~argument & 7);
}

/* The body of a byte callback, for any setup function that has a D/C line. */
static inline uint8_t segcom_u8x8_byte(segcom *lcd, uint8_t message, uint8_t argument, void *pointer) {
    switch (message) {
    case U8X8_MSG_BYTE_INIT: break;
    case U8X8_MSG_BYTE_SET_DC: lcd->a0 = argument; break;
    case U8X8_MSG_BYTE_START_TRANSFER: segcom_select(lcd, segcom_u8x8_chips_(lcd, argument)); break;
    case U8X8_MSG_BYTE_SEND: segcom_write(lcd, lcd->a0, (const uint8_t *)pointer, argument); break;
    case U8X8_MSG_BYTE_END_TRANSFER: segcom_flush(lcd); break;
    default: return 0;
    }
    return 1;
}

/* The body of a byte callback, for the I2C setup functions. Give it u8x8_GetI2CAddress(u8x8), which has 8 bits. */
static inline uint8_t segcom_u8x8_i2c_byte(segcom *lcd, uint8_t address, uint8_t message, uint8_t argument,
                                           void *pointer) {
    switch (message) {
    case U8X8_MSG_BYTE_INIT:
    case U8X8_MSG_BYTE_SET_DC: break;
    case U8X8_MSG_BYTE_START_TRANSFER:
        segcom_i2c_end(lcd); /* a repeated START ends the transfer before it */
        segcom_i2c_begin(lcd, (uint8_t)(address >> 1));
        break;
    case U8X8_MSG_BYTE_SEND: /* with no START before them, bytes reach no device */
        if (lcd->in_transfer) segcom_i2c_write(lcd, (const uint8_t *)pointer, argument);
        break;
    case U8X8_MSG_BYTE_END_TRANSFER: segcom_i2c_end(lcd); break;
    default: return 0;
    }
    return 1;
}

/* The body of a GPIO and delay callback. It passes on the reset pulse and the delays that a chip can need. */
static inline uint8_t segcom_u8x8_gpio_and_delay(segcom *lcd, uint8_t message, uint8_t argument) {
    switch (message) {
    case U8X8_MSG_DELAY_MILLI: segcom_wait_us(lcd, argument * (uint32_t)1000); break;
    case U8X8_MSG_DELAY_10MICRO: segcom_wait_us(lcd, argument * (uint32_t)10); break;
    case U8X8_MSG_GPIO_RESET:
        if (argument && lcd->in_reset) segcom_reset(lcd);
        lcd->in_reset = !argument;
        break;
    default: break;
    }
    return 1;
}
#endif

#endif
