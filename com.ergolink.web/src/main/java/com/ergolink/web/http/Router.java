package com.ergolink.web.http;

import com.ergolink.api.LabClock;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.InUseException;
import com.ergolink.api.archive.NotInArchiveException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The one servlet: each request passes the {@link AccessCheck}, enters its {@link Lane} and is answered by its route. */
public final class Router extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self';"
                    + " font-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final transient AccessCheck gate;
    private final transient List<Route> routes;
    private final transient RequestLimits traffic;
    private final transient CountDownLatch serving = new CountDownLatch(1);

    public Router(AccessCheck gate, List<Route> routes, LabClock clock) {
        this.gate = gate;
        this.routes = List.copyOf(routes);
        this.traffic = new RequestLimits(clock);
    }

    @Override
    public void init() {
        serving.countDown();
    }

    /** Waits until a whiteboard has taken this servlet, and tells whether one did in time. */
    public boolean awaitService(Duration patience) throws InterruptedException {
        return serving.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        HEADERS.forEach(response::setHeader);
        try {
            String path = Objects.toString(request.getPathInfo(), "/");
            gate.checkSite(request.getHeader("Host"), request.getHeader("Origin"));
            if (path.startsWith("/api/")) {
                gate.checkToken(request.getHeader("Authorization"));
            }
            dispatch(path, request, response);
        } catch (HttpError e) {
            fail(response, e.status(), e);
        } catch (NotInArchiveException e) {
            fail(response, 404, e);
        } catch (InUseException e) {
            fail(response, 409, e);
        } catch (RefusedException e) {
            fail(response, 422, e);
        } catch (NotInControlException e) {
            fail(response, 409, e);
        } catch (IOException e) {
            fail(response, 500, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(response, 503, new IOException("the server is closing", e));
        } catch (RuntimeException e) {
            System.getLogger(Router.class.getName()).log(System.Logger.Level.ERROR, "a request failed", e);
            fail(response, 500, new IOException("a fault in Ergolink; its log has the details", e));
        }
    }

    private void dispatch(String path, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        Set<String> allowed = new TreeSet<>();
        for (Route route : routes) {
            Optional<Map<String, String>> variables = route.match(path);
            if (variables.isPresent() && route.method().equals(request.getMethod())) {
                traffic.enter(route.lane());
                try {
                    route.action().answer(new Exchange(request, response, variables.get()));
                } finally {
                    traffic.leave(route.lane());
                }
                return;
            }
            variables.ifPresent(found -> allowed.add(route.method()));
        }
        if (allowed.isEmpty()) {
            throw new HttpError(404, "there is nothing at this path: /api/openapi.json lists the routes");
        }
        response.setHeader("Allow", String.join(", ", allowed));
        throw new HttpError(405, "this path takes " + String.join(" and ", allowed));
    }

    private static void fail(HttpServletResponse response, int status, Exception cause) throws IOException {
        if (response.isCommitted()) {
            // Breaking the connection is the only way left to say that the answer is not whole.
            throw new IOException(cause);
        }
        response.resetBuffer();
        response.setStatus(status);
        response.setHeader("Content-Disposition", null);
        response.setContentType(Exchange.JSON);
        if (status == 401) {
            response.setHeader("WWW-Authenticate", "Bearer");
        } else if (status == 429) {
            response.setHeader("Retry-After", "1");
        }
        String message = Objects.toString(cause.getMessage(), cause.toString()).replaceAll("\\R", " ");
        response.getOutputStream().write(HttpJson.write(Map.of("error", message)));
    }
}
