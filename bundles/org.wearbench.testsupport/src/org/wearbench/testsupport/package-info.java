/** Helpers for Wearbench's own tests: they write studies, run them, and read reference values. */
package org.wearbench.testsupport;
