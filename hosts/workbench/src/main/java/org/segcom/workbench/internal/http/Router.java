package org.segcom.workbench.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;

/** Hands each request to its route, and turns what the route throws into a status and a message. */
public final class Router {
    private static final int UNPROCESSABLE = 422;

    private final List<Route> routes = new ArrayList<>();

    /** What a route does. */
    public interface Handler {
        void handle(Exchange exchange) throws IOException;
    }

    private record Route(String method, Pattern path, Handler handler) {}

    /** Adds a route. A {@code *} in its path stands for one segment, the {@linkplain Exchange#pathParameter parameter}. */
    public void add(String method, String path, Handler handler) {
        routes.add(new Route(method, Pattern.compile(path.replace(".", "\\.").replace("*", "([^/]+)")), handler));
    }

    public void dispatch(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Exchange exchange = new Exchange(request, response);
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Matcher path = route.path().matcher(request.getRequestURI());
            if (path.matches()) {
                if (route.method().equals(request.getMethod())) {
                    run(route.handler(), exchange, path.groupCount() > 0 ? path.group(1) : "");
                    return;
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            exchange.sendError(HttpServletResponse.SC_NOT_FOUND, "There is no such route");
        } else {
            response.setHeader("Allow", String.join(", ", allowed));
            exchange.sendError(
                    HttpServletResponse.SC_METHOD_NOT_ALLOWED, "This route takes " + String.join(" or ", allowed));
        }
    }

    private static void run(Handler handler, Exchange exchange, String pathParameter) throws IOException {
        try {
            exchange.matched(pathParameter);
            handler.handle(exchange);
        } catch (HttpException exception) {
            exchange.sendError(exception.status(), String.valueOf(exception.getMessage()));
        } catch (InputException unacceptable) {
            exchange.sendError(UNPROCESSABLE, String.valueOf(unacceptable.getMessage()));
        } catch (IllegalStateException waitingOrReplaced) {
            exchange.sendError(HttpServletResponse.SC_CONFLICT, String.valueOf(waitingOrReplaced.getMessage()));
        } catch (IOException | RuntimeException failure) {
            exchange.sendError(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "The request failed: " + failure);
        }
    }
}
