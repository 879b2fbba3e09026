package org.bffs.report.render;

/**
 * A figure as drawn.
 *
 * @param name of its files, without the ending
 * @param png empty if it was not asked for, or could not be drawn
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Picture(String name, int width, String svg, byte[] png) {}
