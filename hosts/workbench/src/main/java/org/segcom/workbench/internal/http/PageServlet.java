package org.segcom.workbench.internal.http;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.servlet.whiteboard.propertytypes.HttpWhiteboardServletPattern;
import org.osgi.service.servlet.whiteboard.propertytypes.HttpWhiteboardTarget;

/** Serves the page and its scripts from the bundle. */
@Component(service = Servlet.class)
@HttpWhiteboardServletPattern("/*")
@HttpWhiteboardTarget(LoopbackServer.TARGET)
public final class PageServlet extends HttpServlet {
    private static final Pattern FILE = Pattern.compile("(?:/[a-z-]+){1,3}\\.(html|js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Exchange exchange = new Exchange(request, response);
        if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
            exchange.sendError(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "Pages can only be read");
            return;
        }
        String path = request.getRequestURI();
        Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream content =
                file.matches() ? PageServlet.class.getResourceAsStream("/web" + file.group()) : null) {
            if (content == null) {
                exchange.sendError(HttpServletResponse.SC_NOT_FOUND, "There is no such page");
            } else {
                response.setContentType(TYPES.get(file.group(1)) + ";charset=utf-8");
                content.transferTo(response.getOutputStream());
            }
        }
    }
}
