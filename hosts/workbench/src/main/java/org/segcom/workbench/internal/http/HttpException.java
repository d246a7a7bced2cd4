package org.segcom.workbench.internal.http;

import jakarta.servlet.http.HttpServletResponse;

/** A request that cannot be met, with its HTTP status and a message for the user. */
public final class HttpException extends RuntimeException {
    private final int status;

    private HttpException(int status, String message) {
        super(message);
        this.status = status;
    }

    public static HttpException malformed(String message) {
        return new HttpException(HttpServletResponse.SC_BAD_REQUEST, message);
    }

    public static HttpException notFound(String message) {
        return new HttpException(HttpServletResponse.SC_NOT_FOUND, message);
    }

    /** The same request may work later. */
    public static HttpException conflict(String message) {
        return new HttpException(HttpServletResponse.SC_CONFLICT, message);
    }

    public static HttpException tooLarge(String what, long limit) {
        String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MiB" : limit + " bytes";
        return new HttpException(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, what + " is larger than the limit of " + size);
    }

    int status() {
        return status;
    }
}
