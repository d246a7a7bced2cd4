package org.segcom.capture.csv.internal;

import java.util.List;
import java.util.Optional;

/**
 * Where a table starts, and what its columns are called.
 *
 * @param firstRow the line of the first row of values
 * @param titles one for each column; empty where there is none
 * @param clock if the header itself says when each row was sampled
 */
record TableHeader(char delimiter, long firstRow, List<String> titles, Optional<RowClock> clock) {}
