# One normal probability by mvtnorm, on the fewest points that achieve the error aimed at.
library(mvtnorm)
source("common.R")

case <- read_case()
limits <- unlist(case$orthant$limits)
correlation <- sapply(case$orthant$correlation, unlist)

# Gives up on an effort as soon as its errors so far rule it out.
achieved <- function(points) {
  times <- c()
  squares <- 0
  for (seed in seq_len(case$seeds)) {
    set.seed(seed)
    started <- Sys.time()
    value <- pmvnorm(upper = limits, corr = correlation, algorithm = GenzBretz(maxpts = points, abseps = 0))[1]
    times <- c(times, as.numeric(Sys.time() - started, units = "secs"))
    squares <- squares + (value - case$exact)^2 / case$seeds
    if (squares > case$aim^2) return(NULL)
  }
  c(median(times), sqrt(squares))
}

points <- 500
while (is.null(timing <- achieved(points))) points <- round(1.5 * points)
cat(sprintf('{"seconds":%.6g,"value":%.6g}\n', timing[1], timing[2]))
