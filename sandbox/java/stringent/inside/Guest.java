package stringent.inside;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/** Where every confined JVM starts. It gives one service, a request at a time, until it is killed. */
public final class Guest {
    /** Two million frames of a method with a dozen variables, before the JIT makes them smaller. */
    public static final long STACK_BYTES = 512L << 20;

    private static final int GO_DESCRIPTOR = 9;
    private static final int DONE_DESCRIPTOR = 10;
    private static final FileOutputStream DONE = Descriptors.writing(DONE_DESCRIPTOR);

    /** What a confined JVM is for. */
    public enum Role {
        RUNNER,
        COMPILER,
        PROBE,
        TOOL
    }

    interface Service {
        void serve(DataInputStream request) throws IOException;
    }

    private Guest() {}

    public static void main(String[] args) throws InterruptedException, IOException, ClassNotFoundException {
        if (args[0].equals(Training.ARGUMENT)) {
            Training.run();
            return;
        }
        Runnable loop = new Runnable() {
            @Override
            public void run() {
                try {
                    serve(args);
                } catch (IOException | RuntimeException | Error e) {
                    e.printStackTrace();
                    Runtime.getRuntime().halt(1);
                }
            }
        };
        // A runner may run a program on this very thread. The compiler is better off overflowing sooner.
        Thread thread = new Thread(null, loop, "main", args[0].equals(Role.RUNNER.name()) ? STACK_BYTES : 0);
        thread.start();
        thread.join();
    }

    private static void serve(String[] args) throws IOException {
        Service service = switch (Role.valueOf(args[0])) {
            case RUNNER -> new Runner();
            case COMPILER -> new Javac(args[1]);
            case PROBE -> new Probe();
            case TOOL -> new Tool(args[1], args[2]);
        };
        FileInputStream go = Descriptors.reading(GO_DESCRIPTOR);
        FileInputStream requests = Descriptors.reading(Channel.REQUEST.descriptor());
        while (go.read() >= 0) {
            byte[] request = new byte[requests.available()];
            if (requests.readNBytes(request, 0, request.length) > 0) {
                service.serve(new DataInputStream(new ByteArrayInputStream(request)));
            }
            sayDone();
        }
    }

    static void sayDone() throws IOException {
        DONE.write(0);
    }
}
