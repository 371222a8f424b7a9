/** Tests that drive a real workbench. */
package org.wearbench.ui.tests;
