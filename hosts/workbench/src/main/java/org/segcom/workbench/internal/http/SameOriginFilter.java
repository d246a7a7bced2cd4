package org.segcom.workbench.internal.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.servlet.whiteboard.Preprocessor;
import org.osgi.service.servlet.whiteboard.propertytypes.HttpWhiteboardTarget;

/**
 * Sees every request first. Any page in the user's browser can reach a loopback port, either directly, which shows in
 * {@code Origin} or {@code Sec-Fetch-Site}, or by pointing its own name at it, which shows in {@code Host}.
 */
@Component(service = Preprocessor.class)
@HttpWhiteboardTarget(LoopbackServer.TARGET)
public final class SameOriginFilter implements Preprocessor {
    private static final int DEFAULT_PORT = 80;
    private static final List<String> OWN_NAMES = List.of(LoopbackServer.HOST, "localhost");
    private static final Set<String> OWN_SITES = Set.of("same-origin", "none");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                    + " require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletResponse answer = (HttpServletResponse) response;
        HEADERS.forEach(answer::setHeader);
        if (isSameOrigin((HttpServletRequest) request)) {
            chain.doFilter(request, response);
        } else {
            new Exchange((HttpServletRequest) request, answer)
                    .sendError(
                            HttpServletResponse.SC_FORBIDDEN, "The workbench answers only its own pages, on loopback");
        }
    }

    private static boolean isSameOrigin(HttpServletRequest request) {
        int port = request.getLocalPort();
        String host = request.getHeader("Host");
        String site = request.getHeader("Sec-Fetch-Site");
        // A link from elsewhere may open the page, but nothing else.
        boolean opensPage =
                request.getMethod().equals("GET") && request.getRequestURI().equals("/");
        return host != null
                && isOwnAddress("", host, port)
                && Collections.list(request.getHeaders("Origin")).stream()
                        .allMatch(origin -> isOwnAddress("http://", origin, port))
                && (site == null || OWN_SITES.contains(site) || opensPage);
    }

    private static boolean isOwnAddress(String scheme, String header, int port) {
        return OWN_NAMES.stream()
                .anyMatch(name -> header.equalsIgnoreCase(scheme + name + ":" + port)
                        || (port == DEFAULT_PORT && header.equalsIgnoreCase(scheme + name)));
    }
}
