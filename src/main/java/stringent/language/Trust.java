package stringent.language;

/** Whose code this is. All of it is confined alike. */
public enum Trust {
    STUDENT,
    /** May also call {@code stringent.algorithms}. */
    AUTHOR
}
