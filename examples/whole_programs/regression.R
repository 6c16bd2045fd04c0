# A logistic regression on simulated data.
set.seed(1)
n <- 100000
x <- cbind(rnorm(n), rgamma(n, 2), rlnorm(n))
y <- rbinom(n, 1, plogis(x[, 1] - sin(x[, 2]) + 0.1 * x[, 3]^0.7))
fit <- glm(y ~ x, family = binomial)
cat(sprintf("%a", c(coef(fit), deviance(fit), fitted(fit))), sep = "\n")
