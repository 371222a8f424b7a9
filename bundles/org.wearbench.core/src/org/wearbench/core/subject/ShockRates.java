package org.wearbench.core.subject;

/**
 * Poisson shocks whose intensity is {@code low + lowSlope·age} while the wear is below {@code
 * level}, on the model's scale, and {@code high + highSlope·age} from there on.
 */
public record ShockRates(
    double level, double low, double lowSlope, double high, double highSlope) {}
