package stringent.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stringent.web.http.HttpError;
import stringent.web.http.Request;
import stringent.web.http.Response;

/** Cuts a list into pages. Each page holds the address of the next, so a script never builds one. */
public final class ApiPaging {
    private static final int USUAL_LIMIT = 100;
    private static final int MAX_LIMIT = 500;

    /**
     * @param total the number of items on all pages
     * @param next null on the last page
     */
    record Page(long total, List<?> items, @Nullable String next) {}

    private final Request request;
    private final String path;
    private final List<String> filters;
    private final int limit;

    /** The filters are the query parameters that later pages must keep. */
    public ApiPaging(Request request, String path, String... filters) {
        this.request = request;
        this.path = path;
        this.filters = List.of(filters);
        long asked = request.queryNumber("limit").orElse((long) USUAL_LIMIT);
        if (asked < 1 || asked > MAX_LIMIT) {
            throw new HttpError(400, "The limit must be from 1 to " + MAX_LIMIT + ", not " + asked + ".");
        }
        limit = (int) asked;
    }

    /** The page that the parameter {@code page} asks for. Only its own items are converted. */
    public <T> Response numbered(List<T> all, Function<T, ?> json) {
        long page = request.queryNumber("page").orElse(1L);
        if (page < 1) {
            throw new HttpError(400, "Pages count from 1.");
        }
        long skipped = Math.min(page - 1, all.size()) * limit;
        List<?> items = all.stream().skip(skipped).limit(limit).map(json).toList();
        return Response.json(new Page(all.size(), items, skipped + limit < all.size() ? link("page", page + 1) : null));
    }

    int limit() {
        return limit;
    }

    /** This request's address, with the parameter that says where to go on. */
    String link(String parameter, long value) {
        StringJoiner query = new StringJoiner("&", path + "?", "");
        for (String filter : filters) {
            request.query(filter).ifPresent(text -> query.add(filter + "=" + URLEncoder.encode(text, UTF_8)));
        }
        return query.add("limit=" + limit).add(parameter + "=" + value).toString();
    }
}
