# The least capacity that supplies all but so many years of a monthly record, starting full, in base R. It takes
# the same steps as ours: doubling from half a year's demand, then halving to one part in 10^9.

failed_years <- function(inflow, demand, capacity) {
  held <- capacity
  failed <- 0
  for (y in seq_len(ncol(inflow))) {
    short <- FALSE
    for (k in 1:12) {
      held <- held + inflow[k, y] - demand
      if (held < 0) {
        short <- TRUE
        held <- 0
      } else if (held > capacity) {
        held <- capacity
      }
    }
    failed <- failed + short
  }
  failed
}

least_capacity <- function(inflow, demand, allowed) {
  low <- 0
  high <- rise <- 6 * demand
  while (failed_years(inflow, demand, high) > allowed) {
    low <- high
    rise <- 2 * rise
    high <- low + rise
  }
  while (high - low > 1e-9 * high) {
    middle <- (low + high) / 2
    if (failed_years(inflow, demand, middle) > allowed) low <- middle else high <- middle
  }
  high
}

source("common.R")
case <- read_case()
inflow <- matrix(unlist(case$inflow), 12)
report(function() least_capacity(inflow, case$demand, case$allowed))
