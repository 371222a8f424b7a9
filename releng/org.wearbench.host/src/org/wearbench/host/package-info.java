/** Tries the installed feature through the API of Eclipse and of the model alone. */
package org.wearbench.host;
