package stringent.lesson;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.UserError;
import stringent.hashing.HashConstants;

/** The constants of one hash or two, as a reader typed them. */
public record TypedHashes(String base, String modulus, String secondBase, String secondModulus) {
    public static final TypedHashes EXAMPLE = new TypedHashes("31", "10^9 + 7", "", "");

    /** The bounds on digits keep the arithmetic small, whatever is typed. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?<digits>\\d{1,30})(?:(?<sign>[\\^eE]|<<)(?<exponent>\\d{1,2}))?(?<offset>[+-]\\d{1,30})?");

    private static final Pattern DECORATION = Pattern.compile("[\\s,_()]|(?<=\\d)[lL]");

    /**
     * A second hash takes from the first whatever was left blank.
     *
     * @throws UserError naming the field that is at fault
     */
    public List<HashConstants> read() {
        HashConstants first = read(base, modulus);
        return secondBase.isBlank() && secondModulus.isBlank()
                ? List.of(first)
                : List.of(
                        first,
                        new HashConstants(
                                secondBase.isBlank() ? first.base() : number("second base", secondBase, 0),
                                secondModulus.isBlank()
                                        ? first.modulus()
                                        : number("second modulus", secondModulus, 2)));
    }

    private static HashConstants read(String base, String modulus) {
        return new HashConstants(number("base", base, 0), number("modulus", modulus, 2));
    }

    private static BigInteger number(String field, String typed, int least) {
        Matcher parts = NUMBER.matcher(DECORATION.matcher(typed).replaceAll(""));
        if (!parts.matches()) {
            throw new UserError(
                    "Type the %s as a whole number from %d to 2^64, such as 131, 1000000007, 1e9+7 or 2^61-1."
                            .formatted(field, least));
        }
        BigInteger value = valueOf(parts);
        if (value.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new UserError("The %s must be at least %d.".formatted(field, least));
        }
        if (value.compareTo(HashConstants.LONG_WRAP) > 0) {
            throw new UserError("The %s must be at most 2^64, which is where a long wraps.".formatted(field));
        }
        return value;
    }

    private static BigInteger valueOf(Matcher parts) {
        BigInteger value = new BigInteger(parts.group("digits"));
        if (parts.group("sign") != null) {
            int exponent = Integer.parseInt(parts.group("exponent"));
            value = switch (parts.group("sign")) {
                case "^" -> value.pow(exponent);
                case "<<" -> value.shiftLeft(exponent);
                default -> value.multiply(BigInteger.TEN.pow(exponent));
            };
        }
        return parts.group("offset") == null ? value : value.add(new BigInteger(parts.group("offset")));
    }
}
