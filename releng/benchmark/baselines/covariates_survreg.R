# Prints the seconds of a Weibull regression, then its shape, scale and effects.
library(survival)
lives <- read.csv(commandArgs(trailingOnly = TRUE)[1])
seconds <- system.time(fit <- survreg(Surv(age, failed) ~ I(heat - 50) + I(load - 5), lives))[["elapsed"]]
cat(sprintf("%.12g", c(seconds, 1 / fit$scale, exp(coef(fit)[1]), coef(fit)[2:3])), "\n")
