draw <- function(seed, most) .Call("draw", as.double(seed), as.double(most), PACKAGE = "model")
