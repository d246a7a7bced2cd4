package org.segcom.capture.csv.internal;

import java.util.List;

/**
 * Where a table starts, and what its columns are called.
 *
 * @param firstRow the line of the first row of values
 * @param titles one for each column; empty where there is none
 */
record TableHeader(char delimiter, long firstRow, List<String> titles) {}
