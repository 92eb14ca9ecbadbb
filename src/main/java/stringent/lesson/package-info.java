/**
 * Step-through pictures of the core algorithms, and of a hash being broken.
 *
 * <p>A tracer runs its algorithm as the lesson's listing has it, one comparison at a time, and records what to draw
 * after each. It is a second implementation, slow and talkative, so tests hold its values to the trusted library. The
 * browser only draws: it computes nothing.
 */
package stringent.lesson;
