package org.segcom.workbench.internal.http;

import com.google.gson.Gson;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.segcom.api.SafeText;

/** One request and its answer. */
public final class Exchange {

    private static final Gson JSON = new Gson();

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, String> query = new HashMap<>();
    private String pathParameter = "";

    private record Failure(String error) {}

    Exchange(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
    }

    /** Reads the query. The servlet API would also read a body that claims to be a form, which curl's uploads do. */
    void matched(String pathParameter) {
        this.pathParameter = pathParameter;
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            query.put(decoded(parts[0]), parts.length > 1 ? decoded(parts[1]) : "");
        }
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw HttpException.malformed("The query has a % that is not followed by two hex digits");
        }
    }

    /** Returns the part of the path that the route leaves open. */
    public String pathParameter() {
        return pathParameter;
    }

    public Optional<String> text(String parameter) {
        return Optional.ofNullable(query.get(parameter));
    }

    public String requiredText(String parameter) {
        return text(parameter)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> HttpException.malformed("The parameter '" + parameter + "' is missing"));
    }

    public boolean has(String parameter) {
        return query.containsKey(parameter);
    }

    /** Returns a whole number, brought within the bounds. */
    public long number(String parameter, long least, long most) {
        try {
            return Math.max(least, Math.min(most, Long.parseLong(requiredText(parameter))));
        } catch (NumberFormatException malformed) {
            throw HttpException.malformed("The parameter '" + parameter + "' must be a whole number");
        }
    }

    /** Returns the length that the client declares for its body, or -1. */
    public long declaredLength() {
        return request.getContentLengthLong();
    }

    public InputStream body() throws IOException {
        return request.getInputStream();
    }

    /** Returns the body as files, if it is {@code multipart/form-data}. */
    public Optional<MultipartBody> multipart() {
        return MultipartBody.of(request);
    }

    public String bodyText(int limitMib) throws IOException {
        int limit = limitMib << 20;
        byte[] bytes = body().readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw HttpException.tooLarge("The request", limit);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public void answer(Object value) throws IOException {
        response.setContentType("application/json;charset=utf-8");
        response.getOutputStream().write(JSON.toJson(value).getBytes(StandardCharsets.UTF_8));
    }

    public void created(Object value) throws IOException {
        response.setStatus(HttpServletResponse.SC_CREATED);
        answer(value);
    }

    public void done() {
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    /** Starts a file for the browser to save. Its name may be any text. */
    public OutputStream download(String name, String type) throws IOException {
        String encoded = URLEncoder.encode(SafeText.line(name).replaceAll("[/\\\\]", "_"), StandardCharsets.UTF_8);
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                        + encoded.replace("+", "%20").replace("*", "%2A"));
        response.setContentType(type);
        return response.getOutputStream();
    }

    void sendError(int status, String message) throws IOException {
        if (response.isCommitted()) {
            // Breaking the connection keeps the browser from saving half a file as if it were whole.
            throw new IOException(message);
        }
        response.resetBuffer();
        response.setHeader("Content-Disposition", "inline");
        response.setStatus(status);
        answer(new Failure(message));
    }
}
