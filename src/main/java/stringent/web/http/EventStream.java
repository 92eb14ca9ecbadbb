package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Server-sent events that never block: a slow reader skips to the newest event of each type. A message is sent as a
 * {@link Patch} to the one before, where that is shorter.
 */
final class EventStream implements WriteListener {
    private static final String MESSAGE = "message";

    private final AsyncContext exchange;
    private final ServletOutputStream out;
    private final Map<String, String> unsent = new LinkedHashMap<>();
    private @Nullable String lastMessage;
    private boolean started;
    private boolean unflushed;
    private boolean ending;
    private boolean closed;

    private EventStream(AsyncContext exchange, ServletOutputStream out) {
        this.exchange = exchange;
        this.out = out;
    }

    static EventStream open(AsyncContext exchange, Duration timeout) throws IOException {
        HttpServletResponse response = (HttpServletResponse) exchange.getResponse();
        response.setContentType("text/event-stream;charset=utf-8");
        response.setHeader("X-Accel-Buffering", "no");
        exchange.setTimeout(timeout.toMillis());
        EventStream stream = new EventStream(exchange, response.getOutputStream());
        stream.out.setWriteListener(stream);
        return stream;
    }

    synchronized void send(String type, String data) {
        unsent.put(type, data);
        write();
    }

    /** Closes the stream once what was sent has been written. */
    synchronized void end() {
        ending = true;
        write();
    }

    synchronized boolean isOpen() {
        return !closed;
    }

    @Override
    public synchronized void onWritePossible() {
        started = true;
        write();
    }

    @Override
    public synchronized void onError(Throwable readerLeft) {
        close();
    }

    private void write() {
        try {
            while (started && !closed && out.isReady()) {
                if (!unsent.isEmpty()) {
                    StringBuilder events = new StringBuilder();
                    unsent.forEach(
                            (type, data) -> events.append(type.equals(MESSAGE) ? message(data) : event(type, data)));
                    out.write(events.toString().getBytes(UTF_8));
                    unsent.clear();
                    unflushed = true;
                } else if (unflushed) {
                    unflushed = false;
                    out.flush();
                } else if (ending) {
                    close();
                } else {
                    return;
                }
            }
        } catch (IOException | IllegalStateException readerLeft) {
            close();
        }
    }

    private String message(String html) {
        String patch = lastMessage == null
                ? html
                : Patch.between(lastMessage.lines().toList(), html.lines().toList());
        lastMessage = html;
        return patch.length() < html.length() ? event("patch", patch) : event(MESSAGE, html);
    }

    private static String event(String type, String data) {
        return data.lines().collect(Collectors.joining("\ndata: ", "retry: 500\nevent: " + type + "\ndata: ", "\n\n"));
    }

    private void close() {
        if (!closed) {
            closed = true;
            try {
                exchange.complete();
            } catch (IllegalStateException alreadyOver) {
                // The container ended the exchange first, which is all that was wanted.
            }
        }
    }
}
