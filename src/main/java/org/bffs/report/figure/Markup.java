package org.bffs.report.figure;

/** Makes any text safe in HTML and XML, between tags and in quoted attributes. */
public final class Markup {
  private Markup() {}

  /** The result is ASCII, because a sanitiser removes a page's declaration of its encoding. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      if (Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF) || (c & 0xFFFE) == 0xFFFE) {
        safe.append(' ');
      } else if (c > '~' || "<>&\"'".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append((char) c);
      }
    }
    return safe.toString();
  }
}
