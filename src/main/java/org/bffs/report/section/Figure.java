package org.bffs.report.section;

import java.util.function.Supplier;
import org.bffs.report.figure.Drawing;

/**
 * A figure yet to be drawn.
 *
 * @param name of its files, without the ending; never a user's text
 */
public record Figure(String name, String description, String caption, Supplier<Drawing> drawing) {}
