package stringent.files.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import stringent.files.CodePage;
import stringent.files.UnicodeNames;

/** Reads the names in a zip, which Windows writes in its own code page without saying which. */
final class ZipNames {
    private ZipNames() {}

    /**
     * One code page is chosen for the whole archive, so that a test and its answer still pair up even
     * if the choice is wrong.
     */
    static Function<ZipArchiveEntry, String> decoderFor(List<ZipArchiveEntry> entries) {
        List<byte[]> unmarked = entries.stream()
                .filter(entry -> !entry.getGeneralPurposeBit().usesUTF8ForNames())
                .map(ZipArchiveEntry::getRawName)
                .toList();
        Charset codePage = allFit(unmarked, UTF_8) ? UTF_8 : likeliest(unmarked);
        return entry -> tidy(decode(entry, codePage));
    }

    /** A page that cannot read every name could make two of them one. The DOS pages read anything. */
    private static Charset likeliest(List<byte[]> names) {
        var lines = new ByteArrayOutputStream();
        for (byte[] name : names) {
            lines.writeBytes(name);
            lines.write('\n');
        }
        List<CodePage> fitting = CodePage.OF_FILE_NAMES.stream()
                .filter(page -> allFit(names, page.charset()))
                .toList();
        return CodePage.likeliest(lines.toByteArray(), fitting).charset();
    }

    private static boolean allFit(List<byte[]> names, Charset charset) {
        return names.stream().allMatch(name -> fits(name, charset));
    }

    private static String decode(ZipArchiveEntry entry, Charset codePage) {
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && field.getUnicodeName() != null) {
            return new String(field.getUnicodeName(), UTF_8);
        }
        boolean marked = entry.getGeneralPurposeBit().usesUTF8ForNames();
        return new String(entry.getRawName(), marked ? UTF_8 : codePage);
    }

    /** PowerShell writes backslashes, macOS decomposes accents, and tar-like tools add "./". */
    private static String tidy(String name) {
        String slashed = UnicodeNames.normalised(name, Normalizer.Form.NFC).replace('\\', '/');
        return slashed.startsWith("./") ? slashed.substring(2) : slashed;
    }

    private static boolean fits(byte[] name, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(name));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
