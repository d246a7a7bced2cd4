package org.segcom.workbench.internal.routes;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.whiteboard.propertytypes.HttpWhiteboardServletPattern;
import org.osgi.service.servlet.whiteboard.propertytypes.HttpWhiteboardTarget;
import org.segcom.workbench.internal.http.LoopbackServer;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Everything under {@code /api}. */
@Component(service = Servlet.class)
@HttpWhiteboardServletPattern("/api/*")
@HttpWhiteboardTarget(LoopbackServer.TARGET)
public final class ApiServlet extends HttpServlet {
    private final Router router = new Router();

    @Activate
    public ApiServlet(@Reference WorkbenchServices services, @Reference Workspaces workspaces) {
        new OpeningRoutes(services, workspaces).addTo(router);
        new SessionRoutes(services, workspaces).addTo(router);
        new HistoryRoutes(workspaces).addTo(router);
        new ComparisonRoutes(workspaces).addTo(router);
        new FilmRoutes(services, workspaces).addTo(router);
        new TrafficRoutes(workspaces).addTo(router);
        new SavingRoutes(services, workspaces).addTo(router);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        router.dispatch(request, response);
    }
}
