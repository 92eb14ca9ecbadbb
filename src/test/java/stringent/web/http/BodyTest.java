package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.http.NoteSite.WAITING_BYTES;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import stringent.database.Eventually;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** The limits on what a request may carry, and where it waits. */
class BodyTest {
    @AutoClose
    private static final NoteSite site = new NoteSite();

    @Test
    void refusesBodiesOverTheRoutesLimitAndMalformedOnes() {
        assertThat(site.signedIn().post("/note", "text", "a".repeat(5000)).text())
                .contains("at most 4 KiB");
        assertThat(site.signedIn().upload("/note", "file", "a", new byte[5000]).status())
                .isEqualTo(413);
        assertThat(site.signedIn()
                        .send("/note", "application/x-www-form-urlencoded", "a=%".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
        assertThat(site.signedIn()
                        .send("/note", "multipart/form-data; boundary=x", "--x\r\n".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aLongTextBesideAnUploadArrivesWhole() {
        Reply reply = site.signedIn().upload("/length", "file", "a", new byte[1], "text", "a".repeat(1_500_000));
        assertThat(reply.body()).isEqualTo("1500000");
    }

    @Test
    void roomForALargeUploadIsNoRoomOnTheHeap() {
        Reply reply = site.signedIn().send("/archive", "application/x-www-form-urlencoded", new byte[(32 << 20) + 1]);
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("at most 32 MiB");
    }

    @Test
    void manySmallPartsAreNoWayOntoTheHeapEither() {
        String[] fields = Collections.nCopies(2 * 40, "text").toArray(String[]::new);
        Reply reply = site.signedIn().upload("/archive", "file", "a", new byte[1], fields);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("32 parts");
        assertThat(site.signedIn()
                        .upload("/length", "file", "a", new byte[1], fields)
                        .body())
                .isEqualTo("4");
    }

    @Test
    void largeBodiesShareBoundedRoomAndSmallOnesNeedNone() throws IOException {
        String head = "POST /archive HTTP/1.1\r\nHost: test\r\nCookie: stringent-session="
                + site.accounts.sessions().open(site.ada) + "\r\nContent-Type: application/x-www-form-urlencoded\r\n"
                + "Expect: 100-continue\r\nContent-Length: " + (32 << 20) + "\r\n\r\n";
        Visitor user = site.signedIn();
        String large = "a".repeat(1_500_000);
        List<Socket> stalled = new ArrayList<>();
        try {
            while (stalled.size() < 4) {
                Socket socket = new Socket(site.server.url().getHost(), site.server.port());
                stalled.add(socket);
                socket.getOutputStream().write(head.getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 100");
            }
            assertThat(user.post("/length", "text", large).text()).contains("several large uploads");
            assertThat(user.post("/length", "text", "small").body()).isEqualTo("5");
            assertThat(postInChunks(user, "small")).containsExactly("5", "5");
            assertThat(postInChunks(user, large)).allMatch(page -> page.contains("several large uploads"));
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        Eventually.until(
                "there is room again", () -> user.post("/length", "text", large).status() == 200);
        assertThat(postInChunks(user, large)).containsExactly("1500000", "1500000");
    }

    /** As a proxy may pass a form on: with no length stated. Gives the answers to both kinds of form. */
    private static List<String> postInChunks(Visitor user, String text) {
        String part = "--x\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n";
        return List.of(
                user.stream(
                                "/length",
                                "application/x-www-form-urlencoded",
                                "_csrf=" + user.csrfToken() + "&text=" + text)
                        .body(),
                user.stream(
                                "/length",
                                "multipart/form-data; boundary=x",
                                part.formatted("_csrf", user.csrfToken()) + part.formatted("text", text) + "--x--\r\n")
                        .body());
    }

    @Test
    void largePartsWaitInPrivateFilesThatEndWithTheRequest() {
        Reply reply = site.signedIn().upload("/waiting", "file", "a", new byte[1], "text", "a".repeat(WAITING_BYTES));
        Path waiting = Path.of(reply.json().get(0).asText());
        assertThat(reply.json().get(1).asText()).isEqualTo("rw-------");
        Eventually.until("the part's file is deleted", () -> !Files.exists(waiting));
    }

    @Test
    void aRefusalReachesASenderWhoseBodyWasNotWanted() {
        for (int i = 0; i < 5; i++) {
            assertThat(site.signedIn()
                            .upload("/note", "file", "a", new byte[8 << 20])
                            .status())
                    .isEqualTo(413);
            assertThat(site.visitor()
                            .withToken("revoked")
                            .send("/note", "text/plain", new byte[1 << 20])
                            .status())
                    .isEqualTo(401);
        }
    }
}
