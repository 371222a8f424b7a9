/** One small example for each extension point of Wearbench. */
@NonNullByDefault
package com.example.wear;

import org.eclipse.jdt.annotation.NonNullByDefault;
