/**
 * The JSON API's lists, courses and grades, and its OpenAPI document. Routes that share their rules with a page, such as
 * submitting and scoreboards, live beside that page.
 *
 * <p>Answers are written from records of their own, but for the parts of a result, such as a failing test, which are
 * stored as JSON too and only ever gain fields. The tests refuse any key that the OpenAPI document does not name, so a
 * new field is never published by accident.
 */
package stringent.web.api;
