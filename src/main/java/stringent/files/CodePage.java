package stringent.files;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The code pages in which Windows saves text without saying so. Nearly any bytes fit several, so each reading is priced
 * by how rare its characters are in that page's languages, in rough bits, and the cheapest wins. Detection libraries
 * need a sentence or so, while all that a manifest may have beyond ASCII is a title of two characters.
 */
public enum CodePage {
    WESTERN("windows-1252"),
    CYRILLIC("windows-1251"),
    WESTERN_DOS("IBM437"),
    CYRILLIC_DOS("IBM866"),
    SIMPLIFIED_CHINESE("GB18030", 0xB0, 0xD7, 0xA1),
    TRADITIONAL_CHINESE("x-windows-950", 0xA4, 0xC6, 0x40),
    JAPANESE("windows-31j", 0x88, 0x98, 0x40),
    KOREAN("x-windows-949", 0xB0, 0xC8, 0xA1);

    /** What editors write. */
    public static final List<CodePage> OF_TEXT =
            List.of(WESTERN, SIMPLIFIED_CHINESE, CYRILLIC, JAPANESE, KOREAN, TRADITIONAL_CHINESE);

    /** What the names in a zip are written in. */
    public static final List<CodePage> OF_FILE_NAMES =
            List.of(WESTERN_DOS, SIMPLIFIED_CHINESE, CYRILLIC_DOS, JAPANESE, KOREAN, TRADITIONAL_CHINESE);

    private static final int SAMPLE_BYTES = 4096;
    private static final int RARE = 20;
    private static final int UNREADABLE = 40;
    private static final String PUNCTUATION = "\u00A0‘’“”„«»–—…°·×§©№¡¿º";
    private static final String WIDE_PUNCTUATION = "\u3000、。，．：；？！（）「」『』《》【】・～“”‘’…—";

    /** Bits for each of a Hangul syllable's three parts, in Unicode's order: consonant, vowel, and closing consonant. */
    private static final int[] FIRST_BITS = {3, 8, 4, 4, 8, 4, 4, 4, 8, 3, 8, 2, 3, 9, 5, 5, 5, 5, 4};

    private static final int[] VOWEL_BITS = {2, 4, 7, 9, 3, 4, 4, 7, 3, 6, 9, 6, 6, 3, 7, 9, 7, 7, 3, 6, 2};
    private static final int[] LAST_BITS = {
        1, 4, 9, 9, 3, 9, 9, 9, 3, 9, 9, 9, 9, 9, 9, 9, 5, 5, 9, 7, 7, 3, 9, 9, 9, 9, 9, 9
    };

    private final String charsetName;
    private final int firstLead;
    private final int lastLead;
    private final int firstTrail;

    CodePage(String charsetName) {
        this(charsetName, 0, 0, 0);
    }

    /** A page of two bytes a character keeps its few thousand common ones together, under these bytes. */
    CodePage(String charsetName, int firstLead, int lastLead, int firstTrail) {
        this.charsetName = charsetName;
        this.firstLead = firstLead;
        this.lastLead = lastLead;
        this.firstTrail = firstTrail;
    }

    public Charset charset() {
        return Charset.forName(charsetName);
    }

    /** Of equally likely pages, the first. */
    public static CodePage likeliest(byte[] bytes, List<CodePage> pages) {
        int plain = 0;
        while (plain < bytes.length && bytes[plain] >= 0) {
            plain++;
        }
        byte[] sample = Arrays.copyOfRange(bytes, Math.max(0, plain - 1), Math.min(bytes.length, plain + SAMPLE_BYTES));
        return pages.stream()
                .min(Comparator.comparingInt(page -> page.bits(sample)))
                .orElseThrow();
    }

    private int bits(byte[] sample) {
        String text = " " + new String(sample, charset()) + " ";
        int bits = 0;
        for (int i = 1; i < text.length() - 1; i++) {
            char before = text.charAt(i - 1);
            char c = text.charAt(i);
            char after = text.charAt(i + 1);
            if (c == '\uFFFD') {
                bits += UNREADABLE;
            } else if (c < 0x80) {
                bits += plainBits(before, c, after);
            } else {
                bits += firstLead == 0 ? narrowBits(before, c, after) : wideBits(before, c, after);
            }
        }
        return bits;
    }

    /** Never nothing, since another page may take the same byte as the second half of a character. */
    private int plainBits(char before, char c, char after) {
        boolean writtenWithoutSpaces = firstLead != 0 && this != KOREAN;
        return writtenWithoutSpaces && c == ' ' && before >= 0x80 && after >= 0x80 ? 12 : 4;
    }

    /** An accented letter stands among plain ones, and a Cyrillic one among its own kind. */
    private int narrowBits(char before, char c, char after) {
        if (PUNCTUATION.indexOf(c) >= 0) {
            return 7;
        }
        boolean cyrillic = this == CYRILLIC || this == CYRILLIC_DOS;
        if (UnicodeScript.of(c) != (cyrillic ? UnicodeScript.CYRILLIC : UnicodeScript.LATIN)) {
            return RARE;
        }
        int capital = !Character.isUpperCase(c) ? 0 : Character.isLowerCase(before) ? 10 : 2;
        if (!cyrillic) {
            return 5 + capital + (before >= 0x80 && Character.isLetter(before) ? 5 : 0);
        }
        boolean russian = c >= 'А' && c <= 'я';
        return (russian ? 5 : 9) + capital + (isPlainLetter(before) || isPlainLetter(after) ? 8 : 0);
    }

    private int wideBits(char before, char c, char after) {
        if (WIDE_PUNCTUATION.indexOf(c) >= 0) {
            return 9;
        }
        int glued = (isPlainLetter(before) ? 3 : 0) + (isPlainLetter(after) ? 3 : 0);
        if (this == JAPANESE && c >= 'ぁ' && c <= 'ー') {
            return 7 + glued;
        }
        byte[] pair = String.valueOf(c).getBytes(charset());
        int lead = pair[0] & 0xFF;
        if (pair.length != 2 || lead < firstLead || lead > lastLead || (pair[1] & 0xFF) < firstTrail) {
            return RARE + glued;
        }
        return glued
                + switch (this) {
                    case KOREAN -> hangulBits(c) + (before >= 0x80 && after >= 0x80 ? 1 : 0);
                    case TRADITIONAL_CHINESE -> 12;
                    default -> 11;
                };
    }

    /** Hangul has the same bytes as the commonest Chinese characters, which read as it give outlandish syllables. */
    private static int hangulBits(char syllable) {
        int index = syllable - '가';
        int open = index / LAST_BITS.length;
        return FIRST_BITS[open / VOWEL_BITS.length]
                + VOWEL_BITS[open % VOWEL_BITS.length]
                + LAST_BITS[index % LAST_BITS.length];
    }

    private static boolean isPlainLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
