package org.wearbench.ui.results;

import org.wearbench.core.result.Result;

/**
 * A result under a heading.
 *
 * @param element the id to select for the whole of it, when this is a summary; or else empty
 */
record ResultSection(String heading, String element, Result result) {}
