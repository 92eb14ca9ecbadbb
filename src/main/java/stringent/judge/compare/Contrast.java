package stringent.judge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import stringent.files.CharacterNames;
import stringent.files.Content;
import stringent.files.Excerpt;

/** Says how an output differs from the answer where the eye would not find it: far in, or in what cannot be seen. */
public final class Contrast {
    /** Within this many characters, a marked difference speaks for itself. */
    private static final int AT_A_GLANCE = 40;

    private Contrast() {}

    public static Optional<String> of(Content answer, Content output, Difference at) {
        Place wanted = new Place(answer, at.inAnswer());
        Place found = new Place(output, at.inOutput());
        boolean inWord = (wanted.isInWord() && found.isInWord()) || wanted.continuesWord() || found.continuesWord();
        if (wanted.isOdd() || found.isOdd() || (!inWord && (wanted.isSpace() || found.isSpace()))) {
            return say(
                    "At line %,d, column %,d, the output has %s where the answer has %s.",
                    found.line, found.column, found.inWords(), wanted.inWords());
        }
        if (Math.max(at.inAnswer(), at.inOutput()) <= AT_A_GLANCE) {
            return Optional.empty();
        }
        if (!inWord) {
            return say(
                    "They agree until the shorter ends: the output after value %,d, and the answer after value %,d.",
                    found.words, wanted.words);
        }
        return Math.max(wanted.wordLength, found.wordLength) > AT_A_GLANCE
                ? inLongWord(wanted, found)
                : say(
                        "The first difference is on line %,d, in value %,d of the output's %,d; the answer has %,d.",
                        found.line, found.word, found.words, wanted.words);
    }

    private static Optional<String> inLongWord(Place wanted, Place found) {
        if (wanted.isInWord() && found.isInWord()) {
            return say(
                    "On line %,d, character %,d of a word is %s in the output and %s in the answer. The word's length is"
                            + " %,d in the output and %,d in the answer.",
                    found.line,
                    found.lettersBefore + 1,
                    found.inWords(),
                    wanted.inWords(),
                    found.wordLength,
                    wanted.wordLength);
        }
        return say(
                "On line %,d, a word's length is %,d in the output and %,d in the answer. They agree until the shorter"
                        + " ends.",
                found.line, found.wordLength, wanted.wordLength);
    }

    private static Optional<String> say(String sentence, Object... values) {
        return Optional.of(String.format(Locale.ROOT, sentence, values));
    }

    /** What stands at and around one offset. Words are what white space parts, and lengths count characters. */
    private static final class Place {
        private static final int MOST_CHARACTER_BYTES = 4;

        private long line = 1;
        private long column = 1;
        private long word;
        private long words;
        private long lettersBefore;
        private long wordLength;
        private final byte[] ahead;

        Place(Content content, long offset) {
            try (InputStream all = content.open();
                    InputStream again = content.open()) {
                again.skipNBytes(count(all, offset));
                ahead = again.readNBytes(MOST_CHARACTER_BYTES);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Returns where the character at the offset begins. */
        private long count(InputStream in, long offset) throws IOException {
            byte[] buffer = new byte[8192];
            long start = offset;
            long at = 0;
            long letters = 0;
            int owed = 0;
            boolean inOwnWord = true;
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                for (int i = 0; i < read; i++, at++) {
                    byte b = buffer[i];
                    if (owed > 0 && (b & 0xc0) == 0x80) {
                        owed--;
                        continue;
                    }
                    owed = Math.max(0, Integer.numberOfLeadingZeros(~b & 0xff) - 25);
                    letters = Bytes.isSpace(b) ? 0 : letters + 1;
                    words += letters == 1 ? 1 : 0;
                    if (at + owed < offset) {
                        pass(b, letters);
                    } else if (inOwnWord) {
                        start = Math.min(start, at);
                        inOwnWord = letters > 0;
                        wordLength = Math.max(wordLength, letters);
                        word = words;
                    }
                }
            }
            return start;
        }

        private void pass(byte b, long letters) {
            line += b == '\n' ? 1 : 0;
            column = b == '\n' ? 1 : column + 1;
            lettersBefore = letters;
            wordLength = letters;
            word = words;
        }

        boolean isSpace() {
            return ahead.length > 0 && Bytes.isSpace(ahead[0]);
        }

        boolean isInWord() {
            return ahead.length > 0 && !isSpace();
        }

        boolean continuesWord() {
            return isInWord() && lettersBefore > 0;
        }

        /** Anything but printable ASCII may be invisible, or look like another character. */
        boolean isOdd() {
            return isInWord() && (ahead[0] < ' ' || ahead[0] > '~');
        }

        String inWords() {
            if (ahead.length == 0) {
                return "nothing more";
            }
            return ahead[0] < 0 && Excerpt.escaped(ahead).startsWith("\\x")
                    ? String.format(Locale.ROOT, "the byte 0x%02X (not UTF-8)", ahead[0])
                    : CharacterNames.of(new String(ahead, UTF_8).codePointAt(0));
        }
    }
}
