package stringent.language.java.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import stringent.language.trace.Place;
import stringent.language.trace.Pointer;

/** Where each probe is. The sandbox knows only their numbers, so that a forged trace can name no line that is not there. */
public final class ProbeSites {
    /**
     * @param name what the probe looks at, if that has one
     * @param pointers those of the method, where a watch has asked for them
     */
    record Site(Place place, String method, String name, List<Pointer> pointers) {}

    private final List<Site> sites = new ArrayList<>();

    int add(Site site) {
        sites.add(site);
        return sites.size() - 1;
    }

    int size() {
        return sites.size();
    }

    Site get(int number) throws IOException {
        if (number < 0 || number >= sites.size()) {
            throw new IOException("a trace names site " + number);
        }
        return sites.get(number);
    }
}
