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
 *     if (segcom_close(&lcd) != 0) ...             lcd.error says why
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
    uint8_t selects, a0, in_reset, numbering;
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

static inline void segcom_end_line_(segcom *lcd) {
    size_t length = lcd->length, index;
    lcd->length = 0;
    if (length == 0 || lcd->error[0]) return;
    lcd->line[length++] = '\n';
#ifdef SEGCOM_SOCKETS
    if (lcd->socket >= 0) segcom_send_(lcd, lcd->line, length);
#endif
#ifndef SEGCOM_NO_STDIO
    if (lcd->out && fwrite(lcd->line, 1, length, (FILE *)lcd->out) != length) segcom_fail_(lcd, "cannot write");
#endif
    for (index = 0; lcd->put && index < length; index++) lcd->put(lcd->line[index]);
}

static inline void segcom_begin_line_(segcom *lcd, const char *text) {
    segcom_end_line_(lcd);
    lcd->length = strlen(text);
    memcpy(lcd->line, text, lcd->length);
}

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
    segcom_end_line_(lcd);
#ifndef SEGCOM_NO_STDIO
    if (lcd->out && fflush((FILE *)lcd->out) != 0) segcom_fail_(lcd, "cannot write");
#endif
}

/* Writes bytes with A0 at a level. */
static inline void segcom_write(segcom *lcd, int a0, const uint8_t *bytes, size_t count) {
    const char *step = a0 ? "data" : "cmd";
    for (; count > 0; count--, bytes++) {
        if (lcd->length == 0 || lcd->line[0] != step[0] || lcd->length + 4 > sizeof lcd->line) {
            segcom_begin_line_(lcd, step);
        }
        lcd->line[lcd->length++] = ' ';
        lcd->line[lcd->length++] = "0123456789ABCDEF"[*bytes >> 4];
        lcd->line[lcd->length++] = "0123456789ABCDEF"[*bytes & 15];
    }
}

static inline void segcom_command(segcom *lcd, uint8_t byte) { segcom_write(lcd, 0, &byte, 1); }

static inline void segcom_data(segcom *lcd, uint8_t byte) { segcom_write(lcd, 1, &byte, 1); }

static inline int segcom_ask_(segcom *lcd, const char *step) {
    int value;
    segcom_begin_line_(lcd, step);
    segcom_flush(lcd);
    if (lcd->error[0] || (lcd->socket < 0 && !lcd->in && !lcd->get)) return -1;
    value = segcom_answer_(lcd);
    if (value < 0) segcom_fail_(lcd, "segcom gave no answer");
    return value;
}

/* Reads with A0 low. Returns the byte, or -1 after a failure or with no way back for answers. */
static inline int segcom_status(segcom *lcd) { return segcom_ask_(lcd, "status ??"); }

/* Reads with A0 high; see segcom_status. */
static inline int segcom_read(segcom *lcd) { return segcom_ask_(lcd, "read ??"); }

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

/* Lets simulated time pass. It does not sleep. */
static inline void segcom_wait_us(segcom *lcd, uint32_t microseconds) {
    uint32_t unit = 1;
    segcom_begin_line_(lcd, "wait ");
    while (microseconds / unit >= 10) unit *= 10;
    for (; unit > 0; unit /= 10) lcd->line[lcd->length++] = (char)('0' + microseconds / unit % 10);
    lcd->line[lcd->length++] = 'u';
    lcd->line[lcd->length++] = 's';
    segcom_flush(lcd);
}

/* Ends the trace. On a socket it waits until segcom has applied all of it. Returns 0, or -1 if anything failed. */
static inline int segcom_close(segcom *lcd) {
    segcom_flush(lcd);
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

/* The body of a byte callback, for any setup function that has a D/C line (so not the I2C ones). */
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
