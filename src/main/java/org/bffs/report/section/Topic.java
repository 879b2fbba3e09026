package org.bffs.report.section;

import java.util.List;
import org.bffs.report.summary.Point;

/** An analysis besides the two-sample tests, with its say in the answer and in the methods. */
record Topic(String headline, List<Point> findings, Section section, String method) {}
